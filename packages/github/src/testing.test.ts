import { orThrow } from "@org/integration-core";
import "@org/integration-core/vitest";
import { setupServer } from "msw/node";
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test } from "vitest";
import { createGitHub } from "./index.js";
import { allRoutes } from "./request/routes.js";
import { ISSUE, REPO } from "./test-support/start.js";
import { mockGitHub } from "./testing.js";

const mock = mockGitHub();
const server = setupServer(...mock.handlers);
const github = createGitHub({ auth: "made before listen" });

beforeAll(() => server.listen({ onUnhandledRequest: "error" }));
afterAll(() => server.close());
beforeEach(() => {
  mock.reset();
  mock.seed({ repos: [{ owner: "acme", name: "web", files: { "a.txt": "a" }, branches: ["fix"] }] });
});

test("reply works for every operation of the SDK", async () => {
  for (const [operation, { url }] of allRoutes()) {
    const [namespace = "", name = ""] = operation.split(".");
    mock.reply(operation as never, { operation } as never);
    const params = Object.fromEntries([...url.matchAll(/\{([\w-]+)\}/g)].map(([, variable]) => [variable, "x"]));
    expect(await Object(github)[namespace][name](params)).toBeSuccess({ data: { operation } });
  }
  mock.reply("graphql", ({ variables }) => ({ echoed: variables }));
  expect(await github.graphql("{ a }", { id: 1 })).toBeSuccess({ echoed: { id: 1 } });
});

test("calls have the input as it was given, and lists are newest first", async () => {
  await github.issues.create({ ...ISSUE, labels: ["bug"] });
  await github.issues.create({ ...ISSUE, title: "Later" });
  expect(await github.issues.listForRepo({ ...REPO, per_page: 5 })).toBeSuccess({
    data: [{ title: "Later" }, { labels: [{ name: "bug" }] }],
  });
  expect([mock.calls[0], mock.calls[2]]).toEqual([
    { operation: "issues.create", input: { ...ISSUE, labels: ["bug"] } },
    { operation: "issues.listForRepo", input: { ...REPO, per_page: 5 } },
  ]);
});

test("scopes, private and archived repositories", async () => {
  mock.seed({
    tokens: [{ token: "reader", scopes: [] }, { token: "owner" }],
    repos: [{ owner: "acme", name: "old", private: true, archived: true }],
  });
  const [reader, owner] = ["reader", "owner"].map((auth) => createGitHub({ auth }));
  expect(await github.repos.get(REPO)).toFailWith("Unauthenticated");
  expect(await reader!.issues.create(ISSUE)).toFailWith("Forbidden", { needed: ["repo"] });
  expect(await reader!.repos.get({ ...REPO, repo: "old" })).toFailWith("NotFound");
  expect(await owner!.issues.create({ ...ISSUE, repo: "old" })).toFailWith("Conflict");
});

test("a 304 costs no quota, and a spent quota closes the gate", async () => {
  mock.seed({ quota: 2 });
  const cached = createGitHub({ auth: "t", policy: { cache: {} } });
  for (let call = 0; call < 3; call++)
    expect(await cached.repos.get(REPO)).toBeSuccess({ headers: { "x-ratelimit-remaining": "1" } });
  await cached.issues.create(ISSUE);
  expect(await cached.issues.create(ISSUE)).toFailWith("RateLimited", { attempts: 0 });
  expect(await createGitHub({ auth: "t" }).issues.create(ISSUE)).toFailWith("RateLimited", { attempts: 1 });
});

test("branches that changed the same file do not merge", async () => {
  const { sha } = Object(orThrow(await github.repos.getContent({ ...REPO, path: "a.txt" })).data);
  for (const branch of ["main", "fix"])
    await github.repos.createOrUpdateFileContents({
      ...REPO,
      path: "a.txt",
      message: "m",
      content: btoa(branch),
      branch,
      sha,
    });
  expect(await github.pulls.create({ ...ISSUE, head: "fix", base: "main" })).toBeSuccess({
    data: { mergeable: false },
  });
  expect(await github.pulls.merge({ ...REPO, pull_number: 1 })).toFailWith("Conflict", { status: 405 });
  expect(await github.repos.getContent({ ...REPO, path: "a.txt", mediaType: { format: "raw" } })).toBeSuccess({
    data: "main",
  });
});

test("an asset goes to the upload host", async () => {
  const release_id = orThrow(await github.repos.createRelease({ ...REPO, tag_name: "v1" })).data.id;
  expect(
    await github.repos.uploadReleaseAsset({ ...REPO, release_id, name: "a.bin", data: Buffer.alloc(200_000) as never }),
  ).toBeSuccess({ data: { size: 200_000 } });
});

test("now sets what is made and the reply's date, and expires an app's token", async () => {
  let now = Date.UTC(2030, 0, 1);
  const timed = mockGitHub({ now: () => now });
  server.use(...timed.handlers);
  onTestFinished(() => server.resetHandlers());
  timed.seed({ repos: [{ owner: "acme", name: "web" }], installations: [{ id: 1, account: "acme" }] });
  const { token } = orThrow(
    await createGitHub({ auth: "eyJ.a.b" }).apps.createInstallationAccessToken({ installation_id: 1 }),
  ).data;
  const app = createGitHub({ auth: token, policy: { retry: false } });
  expect(await app.issues.create(ISSUE)).toBeSuccess({
    data: { created_at: "2030-01-01T00:00:00Z" },
    headers: { date: "Tue, 01 Jan 2030 00:00:00 GMT" },
  });
  now += 3_600_000;
  expect(await app.issues.create(ISSUE)).toFailWith("Unauthenticated");
});

test("a seed sets any field, and keeps the rest of a nested one", async () => {
  const issues = [{ title: "Old", number: 40, created_at: "2019-01-01T00:00:00Z", user: { login: "ann", id: 9 } }];
  const pulls = [{ title: "Wip", head: "fix", draft: true, mergeable_state: "unstable" }];
  mock.seed({ repos: [{ owner: "acme", name: "web", language: "Go", issues, pulls }] });
  expect(await github.repos.get(REPO)).toBeSuccess({ data: { language: "Go" } });
  expect(await github.issues.get({ ...REPO, issue_number: 40 })).toBeSuccess({
    data: { ...issues[0], user: { id: 9, html_url: "https://github.com/ann" } },
  });
  expect(await github.pulls.get({ ...REPO, pull_number: 41 })).toBeSuccess({
    data: { draft: true, mergeable_state: "unstable" },
  });
});

test("parallel pages, and GraphQL pages from a reply function", async () => {
  const titles = ["a", "b", "c", "d", "e"];
  for (const title of titles) orThrow(await github.issues.create({ ...REPO, title }));
  const listed = github.paginate(github.issues.listForRepo, { ...REPO, per_page: 1 }, { concurrency: 3 });
  expect(await listed).toBeSuccess(titles.toReversed().map((title) => ({ title })));
  mock.reply("graphql", ({ variables }) => ({
    search: { nodes: [variables?.cursor ?? "first"], pageInfo: { hasNextPage: !variables, endCursor: "second" } },
  }));
  expect(await github.graphql.paginate("query ($cursor: String) { a }")).toBeSuccess({
    search: { nodes: ["first", "second"] },
  });
});
