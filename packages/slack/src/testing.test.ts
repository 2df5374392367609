import { orThrow } from "@org/integration-core";
import "@org/integration-core/vitest";
import { WebClient } from "@slack/web-api";
import { http } from "msw";
import { setupServer } from "msw/node";
import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";
import { createSlack, createSlackWebhook } from "./index.js";
import { MESSAGE, methodAt, methodsOf } from "./test-support/start.js";
import { mockSlack } from "./testing.js";

const mock = mockSlack();
const HOOK = "https://hooks.slack.com/services/T1/B1/dummy-secret-of-the-hook";
const server = setupServer(
  ...mock.handlers,
  http.post(HOOK, () => new Response("the test's own")),
);
const slack = createSlack({ token: "made before listen" });

beforeAll(() => server.listen({ onUnhandledRequest: "error" }));
afterAll(() => server.close());
beforeEach(() => {
  mock.reset();
  mock.seed({
    channels: [
      { id: "C1", name: "eng" },
      { id: "C2", name: "ops", is_member: false },
    ],
  });
});

test("reply works for every method of the SDK", async () => {
  for (const method of methodsOf(slack).filter((each) => each !== "files.uploadV2")) {
    mock.reply(method as never, { method } as never);
    expect(await methodAt(slack, method)({})).toBeSuccess({ ok: true, method });
  }
});

test("calls have the arguments as they were given", async () => {
  const args = { ...MESSAGE, text: "[1]", blocks: [{ type: "divider" }], unfurl_links: false };
  await slack.chat.postMessage(args);
  expect(mock.calls).toEqual([{ operation: "chat.postMessage", input: args }]);
});

test("posting needs membership and text", async () => {
  expect(await slack.chat.postMessage({ channel: "#ops", text: "a" })).toFailWith("Forbidden", {
    code: "not_in_channel",
  });
  await slack.conversations.join({ channel: "C2" });
  expect(await slack.chat.postMessage({ channel: "#ops", text: "a" })).toBeSuccess({ channel: "C2" });
  expect(await slack.chat.postMessage({ channel: "C2", text: "" })).toFailWith("InvalidRequest", { code: "no_text" });
});

test("the raw SDK can upload too", async () => {
  await new WebClient("raw").filesUploadV2({ channel_id: "C1", filename: "a.txt", content: "hello" });
  expect(await slack.conversations.history({ channel: "C1" })).toBeSuccess({ messages: [{ files: [{ size: 5 }] }] });
});

test("a file can be read with its scope, and else gives the sign-in page", async () => {
  mock.seed({
    files: [{ id: "F1", name: "a.txt", content: "hello" }],
    tokens: [{ token: "made before listen" }, { token: "narrow", scopes: ["chat:write"] }],
  });
  const { file } = orThrow(await slack.files.info({ file: "F1" }));
  expect(Buffer.from(orThrow(await slack.readFile(file!))).toString()).toBe("hello");
  expect(await slack.readFile(file!, { token: "narrow" })).toFailWith("Unauthenticated", { code: "SignInPage" });
});

test("a webhook is recorded, and a seeded one posts to its channel", async () => {
  const hook = createSlackWebhook({ url: HOOK, policy: { retry: false } });
  expect(await hook.send("early")).toBeSuccess({ text: "ok" });
  expect(mock.calls).toEqual([{ operation: "webhook", input: { text: "early" } }]);
  expect(await (await fetch(HOOK, { method: "POST" })).text()).toBe("the test's own");

  mock.seed({ webhooks: [{ url: HOOK, channel: "C1" }] });
  expect(await hook.send({ text: "seeded" })).toBeSuccess();
  await fetch(HOOK, { method: "POST", body: '{"text":"raw"}' });
  expect(await slack.conversations.history({ channel: "C1" })).toBeSuccess({
    messages: [{ text: "raw" }, { text: "seeded", subtype: "bot_message" }],
  });
  expect(await hook.send("")).toFailWith("InvalidRequest", { code: "no_text" });
  expect(await hook.send({ text: "a", replace_original: true })).toFailWith("InvalidRequest", {
    code: "not_implemented",
  });
  expect(await createSlackWebhook({ url: `${HOOK}2` }).send("a")).toFailWith("Unauthenticated", { code: "no_service" });
  for (const kind of ["Unauthenticated", "Forbidden", "NotFound", "Conflict", "Unavailable", "RateLimited"] as const) {
    mock.fail("webhook", kind, { times: 1 });
    expect(await hook.send("a")).toFailWith(kind);
  }
});
