import "@org/integration-core/vitest";
import { WebClient } from "@slack/web-api";
import { setupServer } from "msw/node";
import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";
import { createSlack } from "./index.js";
import { MESSAGE, methodAt, methodsOf } from "./test-support/start.js";
import { mockSlack } from "./testing.js";

const mock = mockSlack();
const server = setupServer(...mock.handlers);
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
