import { orThrow } from "@org/integration-core";
import "@org/integration-core/vitest";
import { App, Assistant } from "@slack/bolt";
import { setupServer } from "msw/node";
import { afterAll, beforeAll, expect, test } from "vitest";
import { createSlack } from "../index.js";
import { mockSlack } from "../testing.js";

const mock = mockSlack();
const server = setupServer(...mock.handlers);
beforeAll(() => server.listen({ onUnhandledRequest: "error" }));
afterAll(() => server.close());

/** A help desk. Its events are handed in, so it needs no receiver of its own. */
function helpDesk() {
  const app = new App({ token: "xoxb-test", receiver: { init() {}, start: async () => {}, stop: async () => {} } });
  const label = (text: string) => ({ type: "plain_text" as const, text });
  app.error((error) => Promise.reject(error));
  app.assistant(
    new Assistant({
      async threadStarted({ setSuggestedPrompts }) {
        await setSuggestedPrompts({ prompts: [{ title: "a", message: "b" }] });
      },
      async userMessage({ setStatus, setTitle, say }) {
        await setStatus("is thinking");
        await setTitle("Printer");
        await say("Turn it off and on.");
      },
    }),
  );
  app.event("app_mention", async ({ event, client, say }) => {
    const { user } = await client.users.info({ user: event.user! });
    await client.reactions.add({ channel: event.channel, timestamp: event.ts, name: "eyes" });
    await say({ text: `On it, ${user!.profile!.display_name}`, thread_ts: event.ts });
  });
  app.command("/ticket", async ({ ack, command, client }) => {
    await ack();
    await client.views.open({
      trigger_id: command.trigger_id,
      view: { type: "modal", callback_id: "ticket", title: label("Ticket"), blocks: [] },
    });
  });
  app.view("ticket", async ({ ack, body, client }) => {
    await ack();
    const { channel } = await client.conversations.open({ users: body.user.id });
    await client.chat.postMessage({ channel: channel!.id!, text: "Filed" });
    await client.views.publish({ user_id: body.user.id, view: { type: "home", blocks: [] } });
  });
  return (body: object) => app.processEvent({ body: { team_id: "T00000MOCK", ...body }, ack: async () => {} });
}

test("a Bolt app runs on the mock", async () => {
  const ts = "1700000000.000100";
  mock.seed({
    users: [{ id: "U1", name: "ann" }],
    channels: [{ id: "C1", name: "help", members: ["U1"], messages: [{ ts, user: "U1", text: "Help" }] }],
  });
  const receive = helpDesk();
  const slack = createSlack({ token: "xoxb-test" });

  await receive({
    type: "event_callback",
    event: { type: "app_mention", channel: "C1", user: "U1", ts, text: "Help" },
  });
  const { messages } = orThrow(await slack.conversations.replies({ channel: "C1", ts }));
  expect(messages).toMatchObject([{ reactions: [{ name: "eyes" }] }, { text: "On it, ann" }]);

  await receive({ command: "/ticket", user_id: "U1", channel_id: "C1", trigger_id: "t1" });
  await receive({
    type: "view_submission",
    team: { id: "T00000MOCK" },
    user: { id: "U1" },
    view: { callback_id: "ticket" },
  });
  const [filed] = orThrow(await slack.conversations.history({ channel: "D1" })).messages!;
  expect(filed).toMatchObject({ text: "Filed" });

  const event = {
    type: "message",
    channel: "D1",
    channel_type: "im",
    user: "U1",
    text: "?",
    ts: "1.1",
    thread_ts: filed!.ts,
  };
  await receive({ type: "event_callback", event });
  expect(await slack.conversations.replies({ channel: "D1", ts: filed!.ts! })).toBeSuccess({
    messages: [{ assistant_app_thread: { title: "Printer" } }, { text: "Turn it off and on." }],
  });
  expect(mock.calls.map(({ operation }) => operation)).toEqual(expect.arrayContaining(["views.open", "views.publish"]));
});
