import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { json } from "@org/fault-server";
import { WebClient } from "@slack/web-api";
import { expect, test } from "vitest";
import { createSlack } from "./index.js";
import { MESSAGE, methodAt, methodsOf, RETRYING, start, TOKEN } from "./test-support/start.js";

const OK = json({ ok: true });

test("every method of the SDK resolves to Unavailable on a 500", async () => {
  using server = await start(json({}, 500));
  const methods = methodsOf(new WebClient());
  expect(methodsOf(server.slack)).toEqual(methods);
  expect(methods.length).toBeGreaterThanOrEqual(326);
  for (const method of methods) {
    const wireName = method.replace("files.uploadV2", "files.getUploadURLExternal");
    expect(await methodAt(server.slack, method)({ content: "a" })).toFailWith("Unavailable", {
      operation: wireName,
      status: 500,
      vendor: "slack",
    });
    expect(server.paths().at(-1)).toBe(wireName);
  }
  expect(await server.slack.apiCall("not.inTheSdk")).toFailWith("Unavailable");
});

test("requests and values are the SDK's own", async () => {
  using server = await start(json({ ok: true, ts: "1", warning: "w" }, 200, { "x-oauth-scopes": "a,b" }), {
    teamId: "T1",
  });
  const args = { ...MESSAGE, blocks: [{ type: "divider" }], text: "a&b=ü" };
  const theirs = await new WebClient(TOKEN, { slackApiUrl: `${server.url}/api/`, teamId: "T1" }).chat.postMessage(args);
  expect(await server.slack.chat.postMessage(args)).toBeSuccess(theirs);
  const [sdk, ours] = server.requests.map(({ at: _at, ...request }) => request);
  expect(ours).toEqual(sdk);
});

test("each of 150 queued calls keeps its own signal and reply", async () => {
  using server = await start(({ body }) => json({ ok: true, text: new URLSearchParams(body.toString()).get("text") }), {
    maxRequestConcurrency: 10,
  });
  const controller = new AbortController();
  const calls = Array.from({ length: 150 }, (_, n) =>
    server.slack.chat.postMessage({ ...MESSAGE, text: `${n}` }, n >= 100 ? { signal: controller.signal } : {}),
  );
  controller.abort();
  for (const [n, result] of (await Promise.all(calls)).entries())
    expect(result).toMatchObject(
      n >= 100 ? { error: { kind: "Cancelled", outcome: "not-applied" } } : { value: { text: `${n}` } },
    );
  expect(server.requests).toHaveLength(100);
});

test("some methods need no token, a call may bring one, and clients may share their headers", async () => {
  const headers = { "x-team": "a" };
  using server = await start(OK, { token: undefined, headers });
  await createSlack({ token: "first", headers, slackApiUrl: server.url }).auth.test();
  expect(await server.slack.oauth.v2.access({ client_id: "a", client_secret: "b", code: "c" })).toBeSuccess();
  expect(await server.slack.auth.test({ token: " own\n" })).toBeSuccess();
  expect(server.requests.map((request) => request.headers.authorization)).toEqual([
    "Bearer first",
    undefined,
    "Bearer own",
  ]);
});

test("what would go astray is refused with nothing sent", async () => {
  using server = await start(OK);
  for (const name of [`${server.url}/hook`, "../x", "a.b?c", ""])
    expect(await server.slack.apiCall(name)).toFailWith("InvalidRequest", { attempts: 0, operation: "apiCall" });
  expect(await server.slack.apiCall("auth.test", { signal: AbortSignal.abort() })).toFailWith("InvalidRequest");
  const halved = { ...MESSAGE, text: "🎉".slice(0, 1) };
  expect(await server.slack.chat.postMessage(halved)).toFailWith("InvalidRequest", {
    message: expect.stringContaining("half of a character"),
  });
  expect(await server.slack.auth.test({ token: " " })).toFailWith("MissingIntegration");
  expect(server.requests).toHaveLength(0);
});

test("an analytics export is Ok although it has no ok, unless it is damaged", async () => {
  const packed = { headers: { "content-type": "application/gzip" }, body: gzipSync('{"a":1}\n') };
  using server = await start([packed, { ...packed, body: packed.body.subarray(0, 20) }]);
  expect(await server.slack.admin.analytics.getFile({ type: "member", date: "2025-01-01" })).toBeSuccess({
    file_data: [{ a: 1 }],
  });
  expect(await server.slack.admin.analytics.getFile({ type: "member", date: "2025-01-01" })).toFailWith(
    "HttpException",
  );
});

test("a stream among the arguments is kept for retries, and refused once it has been read", async () => {
  using server = await start(json({}, 429), RETRYING);
  const image = Readable.from([Buffer.from("png")]);
  expect(await server.slack.users.setPhoto({ image })).toFailWith("RateLimited", { attempts: 3 });
  expect(await server.slack.users.setPhoto({ image })).toFailWith("InvalidRequest", { attempts: 0 });
});

test.each([
  ["conversations.history", 3, "not-applied"],
  ["users.lookupByEmail", 3, "not-applied"],
  ["files.getUploadURLExternal", 3, "unknown"],
  ["chat.update", 3, "unknown"],
  ["chat.postMessage", 1, "unknown"],
  ["unknown.getThing", 1, "unknown"],
] as const)("%s is tried %i times", async (method, attempts, outcome) => {
  using server = await start(json({}, 500), RETRYING);
  expect(await server.slack.apiCall(method)).toFailWith("Unavailable", { attempts, outcome });
});
