import { freePort } from "@org/fault-server";
import { collect, orThrow } from "@org/integration-core";
import "@org/integration-core/vitest";
import { createEmulator } from "emulate";
import { setupServer } from "msw/node";
import { beforeAll, describe, expect, test } from "vitest";
import { createSlack, type SlackClient } from "./index.js";
import { mockSlack } from "./testing.js";

const scopes =
  "chat:write channels:read channels:history channels:manage channels:join users:read users:read.email reactions:write files:write files:read".split(
    " ",
  );
const tokens = [
  { token: "xoxb-test", user: "dev", scopes },
  { token: "xoxb-narrow", user: "dev", scopes: ["channels:read"] },
];

const SERVERS = {
  async mock() {
    const mock = mockSlack();
    mock.seed({ tokens, users: [{ id: "U1", name: "dev", email: "dev@example.com" }] });
    const server = setupServer(...mock.handlers);
    server.listen({ onUnhandledRequest: "error" });
    return { url: "https://slack.com", close: () => server.close() };
  },
  async emulate() {
    const port = await freePort();
    const seed = { slack: { users: [{ name: "dev", email: "dev@example.com" }], strict_scopes: true, tokens } };
    return createEmulator({ service: "slack", port, hostname: "127.0.0.1", baseUrl: `http://127.0.0.1:${port}`, seed });
  },
};

describe.each(["mock", "emulate"] as const)("%s", (name) => {
  let slack: SlackClient;
  let slackApiUrl: string;
  const newChannel = async (called: string) => orThrow(await slack.conversations.create({ name: called })).channel!.id!;
  /** A known difference is asserted on both sides, so that it cannot go stale. */
  const differs = <T>(_reason: string, mock: T, emulate: T) => (name === "mock" ? mock : emulate);

  beforeAll(async () => {
    const server = await SERVERS[name]();
    slackApiUrl = `${server.url}/api/`;
    slack = createSlack({ token: "xoxb-test", slackApiUrl });
    return () => server.close();
  });

  test("tokens and users", async () => {
    expect(await slack.auth.test()).toBeSuccess({ team_id: expect.any(String), user_id: expect.any(String) });
    expect(
      await createSlack({ token: "xoxb-narrow", slackApiUrl }).chat.postMessage({ channel: "C", text: "a" }),
    ).toFailWith("Forbidden", { needed: ["chat:write"] });
    expect((await createSlack({ token: "wrong", slackApiUrl }).auth.test()).isOk).toBe(
      differs("emulate accepts any token", false, true),
    );
    expect(await slack.users.lookupByEmail({ email: "dev@example.com" })).toBeSuccess({ user: { name: "dev" } });
    expect(await slack.users.lookupByEmail({ email: "none@example.com" })).toFailWith("NotFound", {
      code: "users_not_found",
    });
  });

  test("channels", async () => {
    const channel = await newChannel("launch");
    expect(await slack.conversations.create({ name: "launch" })).toFailWith("Conflict", { code: "name_taken" });
    expect(await slack.conversations.join({ channel })).toBeSuccess({ channel: { id: channel } });
    expect(
      orThrow(await collect(slack.paginate("conversations.list", { limit: 1 }), (page) => page.channels)).map(
        ({ id }) => id,
      ),
    ).toContain(channel);
    expect(await slack.conversations.archive({ channel })).toBeSuccess();
    expect(await slack.chat.postMessage({ channel, text: "a" })).toFailWith("Conflict", { code: "is_archived" });
    expect(await slack.chat.postMessage({ channel: "CNONE", text: "a" })).toFailWith("NotFound", {
      code: "channel_not_found",
    });
  });

  test("messages, threads and reactions", async () => {
    const channel = await newChannel("talk");
    const post = async (text: string, extra = {}) =>
      orThrow(await slack.chat.postMessage({ channel, text, ...extra })).ts!;
    const [ts, second] = [await post("one"), await post("two"), await post("three")];
    await post("reply", { thread_ts: ts });
    expect(await slack.chat.update({ channel, ts, text: "uno" })).toBeSuccess();
    expect(await slack.chat.delete({ channel, ts: second })).toBeSuccess();
    expect(await slack.chat.delete({ channel, ts: second })).toFailWith("NotFound", { code: "message_not_found" });
    expect(
      await collect(slack.paginate("conversations.history", { channel, limit: 1 }), (page) => page.messages),
    ).toBeSuccess([{ text: "three" }, { text: "uno", reply_count: 1 }]);
    expect(await slack.conversations.replies({ channel, ts })).toBeSuccess({
      messages: [{ text: "uno" }, { text: "reply" }],
    });
    expect(await slack.reactions.add({ channel, timestamp: ts, name: "tada" })).toBeSuccess();
    expect(await slack.reactions.add({ channel, timestamp: ts, name: "tada" })).toFailWith("Conflict", {
      code: "already_reacted",
    });
  });

  test("the upload flow", async () => {
    const channel = await newChannel("files");
    expect(await slack.filesUploadV2({ channel_id: channel, filename: "a.txt", content: "héllo" })).toBeSuccess({
      files: [{ files: [{ name: "a.txt", size: 6 }] }],
    });
    expect(await slack.conversations.history({ channel })).toBeSuccess({ messages: [{ files: [{ name: "a.txt" }] }] });
  });
});
