import { Readable } from "node:stream";
import { json, serve } from "@org/fault-server";
import { collect, type IntegrationEvent } from "@org/integration-core";
import { createGitHub } from "@org/integration-github";
import { createS3 } from "@org/integration-s3";
import { createSlack } from "@org/integration-slack";
import { expect, test } from "vitest";
import { s3, times, VENDORS } from "./test-support/vendors.js";

const repo = { owner: "o", repo: "r" };
const object = { Bucket: "acme", Key: "k" };

test("an error's stack names the line that made the call, in a job and a listing too", async () => {
  using server = await serve({ status: 404 });
  const github = createGitHub({ auth: "dummy", baseUrl: server.url, policy: { cache: {} } });
  const slack = createSlack({ token: "dummy", slackApiUrl: server.url });
  const store = createS3(s3.options(server.url, "dummy"));
  const callers = {
    getsRepo: () => github.repos.get(repo),
    queries: () => github.graphql("{ a }"),
    listsIssues: () => github.paginate(github.issues.listForRepo, repo),
    posts: () => slack.chat.postMessage({ channel: "C1", text: "a" }),
    listsUsers: () => collect(slack.paginate("users.list", {}), () => []),
    sharesFile: () => slack.filesUploadV2({ content: "a" }),
    readsText: () => store.readText(object),
    uploads: () => store.upload({ ...object, Body: "a" }),
    listsObjects: () => collect(store.paginateListObjectsV2({ Bucket: "acme" }), () => []),
  };
  for (const [name, call] of Object.entries(callers)) {
    const result = await call();
    expect(result.isErr && result.error.stack).toMatch(new RegExp(`^IntegrationError: .*NotFound[^]*at ${name} `));
  }
});

// Each of these took minutes when a pattern met it whole, so the test's own time limit is the check.
const SLOW_TO_MATCH = ["eyJ-", "one of the following scopes: [", "[json-pointer:", "xoxb-", "&#x", " "];

test.each(VENDORS)("$name: no text that a server sends makes an error large, or slow to build", async (vendor) => {
  for (const unit of SLOW_TO_MATCH) {
    using server = await serve(vendor.echo(`x${unit.repeat(2 ** 20 / unit.length)}x`));
    const result = await vendor.create(server.url, "dummy-secret").write("a");
    expect(result).toFailWith("InvalidRequest");
    expect(JSON.stringify(result).length).toBeLessThan(30_000);
  }
});

test("nor do partial results or a large request, and an echo of its last file is still removed", async () => {
  const tree = times(2_000, (index) => ({
    path: `${index}`,
    content: `${index} PRIVATE ${"words <>\n".repeat(1_000)}`,
  }));
  using server = await serve([
    json({
      data: { bodies: times(200, () => "eyJ-".repeat(2 ** 14)) },
      errors: [{ type: "NOT_FOUND", message: "no" }],
    }),
    json({ message: `Bad content: ${tree.at(-1)!.content}` }, 422),
  ]);
  const github = createGitHub({ auth: "dummy", baseUrl: server.url });
  expect(await github.graphql("{ a }")).toFailWith("NotFound", {
    details: { data: { bodies: times(200, () => expect.any(String)) } },
  });
  expect(await github.git.createTree({ ...repo, tree })).toFailWith("InvalidRequest", {
    message: expect.stringMatching(/Bad content: \[redacted\]…$/),
  });
});

test("an upload whose source stalls before any request has events", async () => {
  const events: IntegrationEvent[] = [];
  const policy = { idleTimeoutMs: 50, onEvent: (event: IntegrationEvent) => events.push(event) };
  await createS3({ ...s3.options("http://127.0.0.1:1", "dummy"), policy }).upload({
    ...object,
    Body: new Readable({ read() {} }),
  });
  expect(events).toMatchObject([
    { type: "call-start" },
    { type: "call-end", operation: "upload", error: { kind: "Timeout" } },
  ]);
});
