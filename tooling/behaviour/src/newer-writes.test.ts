import { serve } from "@org/fault-server";
import type { CallError, IntegrationTask } from "@org/integration-core";
import { createGitHub } from "@org/integration-github";
import { createS3 } from "@org/integration-s3";
import { createSlack } from "@org/integration-slack";
import { expect, test, vi } from "vitest";
import { github, s3, slack } from "./test-support/vendors.js";

const policy = { retry: { baseDelayMs: 800 } };
const clientsAt = (url: string) => ({
  gh: createGitHub({ auth: "dummy", baseUrl: url, policy }),
  chat: createSlack({ token: "dummy", slackApiUrl: `${url}/api`, policy }).chat,
  store: createS3({ ...s3.options(url, "dummy"), policy }),
});
type Write = (clients: ReturnType<typeof clientsAt>) => IntegrationTask<unknown, CallError>;

const repo = { owner: "o", repo: "r" };
const issue = { ...repo, issue_number: 1 };
const message = { channel: "C1", ts: "1.0" };
const object = { Bucket: "acme", Key: "k" };

const setLabels: Write = ({ gh }) => gh.issues.setLabels({ ...issue, labels: ["a"] });
const create: Write = ({ gh }) => gh.issues.create({ ...repo, title: "t" }, { idempotent: true });
const update: Write = ({ chat }) => chat.update({ ...message, text: "a" });
const put: Write = ({ store }) => store.putObject({ ...object, Body: "a" });
const tag: Write = ({ store }) => store.putObjectTagging({ ...object, Tagging: { TagSet: [] } });

const CASES: [name: string, older: Write, newer: Write, isDropped: boolean][] = [
  ["a PUT, then the same PUT", setLabels, setLabels, true],
  ["a PUT, then its URL spelt out", setLabels, ({ gh }) => gh.request("DELETE /repos/o/r/issues/1/labels"), true],
  ["a PUT, then a POST to its URL", setLabels, ({ gh }) => gh.issues.addLabels({ ...issue, labels: ["b"] }), true],
  ["a PUT, then another issue's", setLabels, ({ gh }) => gh.issues.setLabels({ ...issue, issue_number: 2 }), false],
  ["two POSTs that add", create, create, false],
  ["two updates of a message", update, update, true],
  ["an update, then a delete", update, ({ chat }) => chat.delete(message), true],
  ["updates of two messages", update, ({ chat }) => chat.update({ ...message, ts: "2.0", text: "b" }), false],
  ["two puts", put, put, true],
  [
    "a put, then a bulk delete",
    put,
    ({ store }) => store.deleteObjects({ Bucket: "acme", Delete: { Objects: [{ Key: "k" }] } }),
    true,
  ],
  [
    "a delete, then an upload",
    ({ store }) => store.deleteObject(object),
    ({ store }) => store.upload({ ...object, Body: "b" }),
    true,
  ],
  ["tags, then a new object", tag, put, true],
  ["a put, then tags", put, tag, false],
  ["puts of two keys", put, ({ store }) => store.putObject({ ...object, Key: "other", Body: "b" }), false],
];

test.for(CASES)("%s", { concurrent: true }, async ([, older, newer, isDropped]) => {
  using server = await serve((request, index) => {
    const { pathname } = request.url;
    if (index === 0) return { fault: "reset" };
    return pathname.startsWith("/acme") ? {} : (pathname.startsWith("/api") ? slack : github).ok(request);
  });
  const clients = clientsAt(server.url);
  const first = older(clients);
  await vi.waitFor(() => expect(server.requests).toHaveLength(1), { timeout: 10_000, interval: 5 });
  await newer(clients);
  const result = await first;
  expect(result.isErr && result.error.details?.superseded).toBe(isDropped);
  expect(server.requests).toHaveLength(isDropped ? 2 : 3);
});
