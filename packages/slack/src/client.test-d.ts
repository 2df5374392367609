import { collect, orThrow, type CallError, type IntegrationTask } from "@org/integration-core";
import { expectTypeOf, test } from "vitest";
import { createSlack, createSlackWebhook, type ChatPostMessageResponse, type GenericMessageEvent } from "./index.js";
import { mockSlack } from "./testing.js";

const slack = createSlack({ token: process.env.TOKEN, slackApiUrl: process.env.URL });

test("methods and listings keep the SDK's types", async () => {
  expectTypeOf(slack.chat.postMessage({ channel: "C", text: "a" })).toEqualTypeOf<
    IntegrationTask<ChatPostMessageResponse, CallError>
  >();
  expectTypeOf(orThrow(await slack.auth.test()).team).toEqualTypeOf<string | undefined>();
  expectTypeOf(
    orThrow(await collect(slack.paginate("conversations.members", { channel: "C" }), (page) => page.members)),
  ).toEqualTypeOf<string[]>();
  expectTypeOf(orThrow(await slack.files.uploadV2({ content: "a" })).files[0]!.ok).toExtend<boolean | undefined>();
});

test("wrong arguments do not compile", () => {
  // @ts-expect-error the channel is required
  void slack.chat.postMessage({ text: "a" });
  // @ts-expect-error the channel is a string
  slack.paginate("conversations.history", { channel: 1 });
  // @ts-expect-error it would fight the policy
  createSlack({ retryConfig: {} });
});

test("the mock is typed by the method's name", () => {
  const mock = mockSlack();
  mock.reply("users.info", ({ user }) => ({ user: { id: user } }));
  for (const call of mock.calls)
    if (call.operation === "chat.delete") expectTypeOf(call.input.ts).toEqualTypeOf<string>();
  // @ts-expect-error the id is a string
  mock.reply("users.info", { user: { id: 1 } });
});

declare const event: GenericMessageEvent;

test("a file object from a reply or an event can be read", async () => {
  const { file } = orThrow(await slack.files.info({ file: "F1" }));
  expectTypeOf(slack.readFile(file!)).toEqualTypeOf<IntegrationTask<Uint8Array, CallError>>();
  expectTypeOf(orThrow(await slack.downloadFile(event.files![0]!, "a")).size).toEqualTypeOf<number>();
  // @ts-expect-error a reply is not a file
  void slack.readFile({ ok: true });
});

test("a webhook takes text or a message", () => {
  const hook = createSlackWebhook({ url: process.env.URL });
  expectTypeOf(hook.send("a")).toEqualTypeOf<IntegrationTask<{ text: string }, CallError>>();
  void hook.send({ blocks: [{ type: "section", text: { type: "mrkdwn", text: "a" } }], unfurl_links: false });
  // @ts-expect-error not one of Slack's two
  void hook.send({ response_type: "public" });
});
