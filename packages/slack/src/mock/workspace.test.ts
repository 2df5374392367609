import { watchMembers } from "@org/fault-server";
import { orThrow } from "@org/integration-core";
import "@org/integration-core/vitest";
import { setupServer } from "msw/node";
import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";
import { createSlack } from "../index.js";
import { MEMBERS } from "../test-support/mock-members.js";
import { mockSlack, type SlackSeed } from "../testing.js";
import { HANDLERS } from "./answer.js";

const read = watchMembers(HANDLERS);
const mock = mockSlack();
const server = setupServer(...mock.handlers);
const slack = createSlack({ token: "xoxb-test" });
const channel = "C1";
const ts = "1700000000.000100";
const SEED = {
  users: [
    { id: "U1", name: "ann", email: "ann@example.com", is_admin: true, profile: { title: "Lead" } },
    { id: "U2", name: "bob" },
  ],
  channels: [{ id: channel, name: "eng", members: ["U1"], messages: [{ ts, user: "U1", text: "Deploy failed" }] }],
} satisfies SlackSeed;

beforeAll(() => server.listen({ onUnhandledRequest: "error" }));
afterAll(() => server.close());
beforeEach(() => {
  server.resetHandlers();
  mock.reset();
  mock.seed(SEED);
});

const texts = async (args = {}) =>
  orThrow(await slack.conversations.history({ channel, ...args })).messages!.map(({ text }) => text);

test("a message keeps its author, metadata and permalink", async () => {
  const metadata = { event_type: "mark", event_payload: { id: "42" } };
  const posted = orThrow(await slack.chat.postMessage({ channel, text: "@here see #eng", link_names: true, metadata }));
  expect(posted.message).toMatchObject({ bot_id: "B0000000BOT", text: "<!here> see <#C1|eng>" });
  await slack.chat.update({ channel, ts: posted.ts!, text: "edited" });
  const [plain, seeded] = orThrow(await slack.conversations.history({ channel })).messages!;
  expect([plain!.metadata, seeded!.bot_id]).toEqual([{ event_type: "mark" }, undefined]);
  expect(await slack.conversations.history({ channel, include_all_metadata: true, limit: 1 })).toBeSuccess({
    messages: [{ metadata }],
    has_more: true,
  });
  expect(await slack.chat.getPermalink({ channel, message_ts: ts })).toBeSuccess({
    permalink: "https://mock.slack.com/archives/C1/p1700000000000100",
  });
  const custom = orThrow(await slack.chat.postMessage({ channel, text: "a", username: "CI", thread_ts: ts }));
  expect(custom.message).toMatchObject({ subtype: "bot_message", username: "CI", parent_user_id: "U1" });
  await slack.chat.update({ channel, ts: custom.ts!, text: "b", reply_broadcast: true });
  expect(await slack.conversations.replies({ channel, ts })).toBeSuccess({
    messages: [{ reply_count: 1 }, { text: "b" }],
  });
  expect(await slack.chat.delete({ channel, ts: custom.ts! })).toBeSuccess();
  expect(await slack.chat.delete({ channel, ts })).toFailWith("Forbidden", { code: "cant_delete_message" });
});

test("an ephemeral message needs a member, and is in no history", async () => {
  expect(await slack.chat.postEphemeral({ channel, user: "U1", text: "psst" })).toBeSuccess({
    message_ts: expect.any(String),
  });
  expect((await slack.chat.postEphemeral({ channel, user: "U2", text: "psst" })).isErr).toBe(true);
  expect(await texts()).toEqual(["Deploy failed"]);
});

test("a filter by the real time sees what was just posted", async () => {
  const oldest = String(Date.now() / 1000);
  await slack.chat.postMessage({ channel, text: "new" });
  expect(await texts({ oldest })).toEqual(["new"]);
  expect(await texts({ latest: String(Number(oldest) - 1) })).toEqual(["Deploy failed"]);
});

test("a scheduled message is posted when now reaches it", async () => {
  let now = Date.UTC(2030, 0, 1);
  const timed = mockSlack({ now: () => now });
  server.use(...timed.handlers);
  timed.seed(SEED);
  const schedule = (text: string, after: number) =>
    slack.chat.scheduleMessage({ channel, text, post_at: now / 1000 + after });
  expect(await schedule("late", -1)).toFailWith("InvalidRequest", { code: "time_in_past" });
  await schedule("kept", 60);
  const { scheduled_message_id = "" } = orThrow(await schedule("dropped", 60));
  await slack.chat.deleteScheduledMessage({ channel, scheduled_message_id });
  expect(await slack.chat.scheduledMessages.list({ channel })).toBeSuccess({ scheduled_messages: [{ text: "kept" }] });
  expect(await texts()).toEqual(["Deploy failed"]);
  now += 60_000;
  expect(await slack.conversations.history({ channel, limit: 1 })).toBeSuccess({
    messages: [{ text: "kept", ts: `${now / 1000}.000100` }],
  });
});

test("chatStream builds one message, which then takes no more", async () => {
  const stream = slack.chatStream({ channel, thread_ts: ts, buffer_size: 1 });
  for (const markdown_text of ["one ", "two "]) await stream.append({ markdown_text });
  const stopped = orThrow(await stream.stop({ markdown_text: "three" }));
  expect(stopped.message).toMatchObject({ text: "one two three", thread_ts: ts });
  expect(await slack.chat.appendStream({ channel, ts: stopped.ts!, markdown_text: "x" })).toFailWith("Conflict");
});

test("assistant threads", async () => {
  const thread = { channel_id: channel, thread_ts: ts };
  expect(await slack.assistant.threads.setStatus({ ...thread, status: "" })).toBeSuccess();
  expect((await slack.assistant.threads.setStatus({ ...thread, thread_ts: "1.2", status: "a" })).isErr).toBe(true);
  expect(
    await slack.assistant.threads.setSuggestedPrompts({ ...thread, prompts: [{ title: "a", message: "b" }] }),
  ).toBeSuccess();
  await slack.assistant.threads.setTitle({ ...thread, title: "Help" });
  expect(await slack.conversations.replies({ channel, ts })).toBeSuccess({
    messages: [{ assistant_app_thread: { title: "Help" } }],
  });
});

test("views", async () => {
  const view = { type: "modal" as const, title: { type: "plain_text" as const, text: "Hi" }, blocks: [] };
  const codeOf = async (task: ReturnType<typeof slack.views.open>) => Object(await task).error?.code;
  const { id, hash } = orThrow(await slack.views.open({ trigger_id: "t1", view })).view!;
  expect(await codeOf(slack.views.open({ trigger_id: "t1", view }))).toBe("exchanged_trigger_id");
  expect(await slack.views.push({ trigger_id: "t2", view })).toBeSuccess({
    view: { root_view_id: id, previous_view_id: id },
  });
  const update = { view_id: id!, hash, view: { ...view, private_metadata: "step 2" } };
  expect(await slack.views.update(update)).toBeSuccess({ view: { id, private_metadata: "step 2" } });
  expect(await codeOf(slack.views.update(update))).toBe("hash_conflict");
  const title = { ...view.title, text: "x".repeat(25) };
  expect(await codeOf(slack.views.open({ interactivity_pointer: "p", view: { ...view, title } }))).toBe(
    "invalid_arguments",
  );
  expect(await slack.views.open({ interactivity_pointer: "p", view })).toBeSuccess();
  const home = { user_id: "U1", view: { type: "home" as const, blocks: [] } };
  const first = orThrow(await slack.views.publish(home)).view!;
  expect(await slack.views.publish(home)).toBeSuccess({ view: { id: first.id } });
});

test("opening, inviting and topics", async () => {
  const direct = orThrow(await slack.conversations.open({ users: "U1" })).channel!;
  expect(await slack.chat.postMessage({ channel: "U1", text: "a" })).toBeSuccess({ channel: direct.id });
  expect(await slack.conversations.open({ users: "U1,U2" })).toBeSuccess({ channel: { is_mpim: true } });
  expect(await slack.conversations.invite({ channel, users: "U1,U2" })).toFailWith("Conflict", {
    code: "already_in_channel",
  });
  await slack.conversations.invite({ channel, users: "U1,U2", force: true });
  await slack.conversations.kick({ channel, user: "U1" });
  expect(await slack.conversations.members({ channel })).toBeSuccess({ members: ["U0000000BOT", "U2"] });
  expect(await slack.users.conversations({ user: "U1", types: "public_channel,im" })).toBeSuccess({
    channels: [{ id: direct.id }],
  });
  await slack.conversations.setTopic({ channel, topic: "On call" });
  await slack.conversations.setPurpose({ channel, purpose: "Ship" });
  await slack.conversations.rename({ channel, name: "dev" });
  expect(await slack.conversations.info({ channel, include_num_members: true })).toBeSuccess({
    channel: { name: "dev", topic: { value: "On call" }, purpose: { value: "Ship" }, num_members: 2 },
  });
  const made = { channel: orThrow(await slack.conversations.create({ name: "new" })).channel!.id! };
  await slack.conversations.archive(made);
  expect(await slack.conversations.list({ exclude_archived: true })).toBeSuccess({ channels: [{ id: channel }] });
  await slack.conversations.unarchive(made);
  await slack.conversations.leave(made);
  expect(await slack.conversations.join(made)).toBeSuccess({ channel: { is_member: true } });
});

test("users, their profiles and the team", async () => {
  mock.seed({ team: { id: "T1", name: "Acme" } });
  expect(await slack.team.info()).toBeSuccess({ team: { id: "T1", name: "Acme" } });
  expect(await slack.bots.info({ bot: "B0000000BOT" })).toBeSuccess({ bot: { user_id: "U0000000BOT" } });
  expect(await slack.api.test({ error: "my_error" })).toFailWith("HttpException", { code: "my_error" });
  await slack.users.profile.set({ user: "U1", profile: { status_text: "Away" } });
  expect(await slack.users.profile.get({ user: "U1" })).toBeSuccess({
    profile: { status_text: "Away", title: "Lead" },
  });
  expect(await slack.users.lookupByEmail({ email: "ann@example.com" })).toBeSuccess({ user: { is_admin: true } });
  expect(orThrow(await slack.users.list({}))).not.toHaveProperty("has_more");
  mock.seed({ tokens: [{ token: "xoxb-test", scopes: ["users:read"] }] });
  expect(orThrow(await slack.users.info({ user: "U1" })).user!.profile).not.toHaveProperty("email");
});

test("user groups", async () => {
  const usergroup = orThrow(await slack.usergroups.create({ name: "Ops", handle: "ops" })).usergroup!.id!;
  expect(await slack.usergroups.create({ name: "Ops" })).toFailWith("Conflict");
  await slack.usergroups.users.update({ usergroup, users: "U1,U2" });
  await slack.usergroups.update({ usergroup, description: "On call" });
  await slack.usergroups.disable({ usergroup });
  expect(await slack.usergroups.list()).toBeSuccess({ usergroups: [] });
  await slack.usergroups.enable({ usergroup });
  expect(await slack.usergroups.list({ include_count: true })).toBeSuccess({
    usergroups: [{ handle: "ops", description: "On call", user_count: 2 }],
  });
  expect(await slack.usergroups.users.list({ usergroup })).toBeSuccess({ users: ["U1", "U2"] });
});

test("pins, reactions and search", async () => {
  const item = { channel, timestamp: ts };
  await slack.pins.add(item);
  expect(await slack.pins.list({ channel })).toBeSuccess({ items: [{ created_by: "U0000000BOT", message: { ts } }] });
  await slack.pins.remove(item);
  expect(await slack.pins.list({ channel })).toBeSuccess({ items: [] });

  mock.seed({ tokens: [{ token: "xoxb-test" }, { token: "xoxp-ann", user_id: "U1" }] });
  const ann = createSlack({ token: "xoxp-ann" });
  for (const each of [slack, ann]) await each.reactions.add({ ...item, name: "eyes" });
  await slack.reactions.remove({ ...item, name: "eyes" });
  expect(await slack.reactions.get(item)).toBeSuccess({ message: { reactions: [{ users: ["U1"], count: 1 }] } });

  await slack.chat.postMessage({ channel, text: "Deploy done" });
  const totalOf = async (query: string) => orThrow(await ann.search.messages({ query })).messages!.total;
  expect(await Promise.all(["deploy", "deploy -done", "deploy from:@ann in:#eng", "in:#ops"].map(totalOf))).toEqual([
    2, 1, 1, 0,
  ]);
  expect(await ann.search.messages({ query: "has:link" })).toFailWith("InvalidRequest", {
    message: expect.stringContaining("mock.reply"),
  });
  expect((await slack.search.messages({ query: "deploy" })).isErr).toBe(true);
});

test("the OAuth exchange gives tokens with the granted scopes, once", async () => {
  const app = { client_id: "1.2", client_secret: "dummy" };
  mock.seed({
    oauth: { ...app, codes: [{ code: "c", user_id: "U1", scopes: ["team:read"], user_scopes: ["search:read"] }] },
  });
  const { access_token, authed_user } = orThrow(await slack.oauth.v2.access({ ...app, code: "c" }));
  expect(await createSlack({ token: authed_user!.access_token }).auth.test()).toBeSuccess({ user_id: "U1" });
  expect(await createSlack({ token: access_token }).chat.postMessage({ channel, text: "a" })).toFailWith("Forbidden");
  expect(Object(await slack.oauth.v2.access({ ...app, code: "c" })).error.code).toBe("invalid_code");
});

test("a file's private URL gives its bytes to a token, and a sign-in page to others", async () => {
  const { files } = orThrow(await slack.filesUploadV2({ channel_id: channel, filename: "a b.csv", content: "1,2" }));
  const file = files[0]!.files![0]!.id!;
  const { url_private = "", ...info } = orThrow(await slack.files.info({ file })).file!;
  expect(info).toMatchObject({ mimetype: "text/csv", channels: [channel], size: 3 });
  expect(await (await fetch(url_private, { headers: { authorization: "Bearer xoxb-test" } })).text()).toBe("1,2");
  expect((await fetch(url_private)).headers.get("content-type")).toContain("text/html");
  await slack.files.delete({ file });
  expect(await slack.files.info({ file })).toFailWith("NotFound");
});

/** Arguments that the mock takes and ignores, each with the reason why no answer of Slack's would change. */
const HARMLESS = {
  "only for an organization-wide token or a classic app": / (token|team_id|as_user)$/,
  "only changes what people see": / (mrkdwn|unfurl_links|unfurl_media|task_display_mode|session_status|recipient_\w+)$/,
  "no method reads an ephemeral message, a status or a prompt back":
    /^(chat\.postEphemeral|assistant\.threads\.set(Status|SuggestedPrompts)) (username|icon_\w+|thread_ts|title)$/,
  "pages a file's comments, which Slack no longer has": /^files\.info (cursor|limit|count|page)$/,
  "the list is always full": /^reactions\.get full$/,
  "every match has the same score": /^search\.messages sort$/,
};

// Last, since it judges what the handlers read in the tests above.
test("each argument of a modelled method is read, harmless or refused", async () => {
  expect(Object.keys(MEMBERS).toSorted()).toEqual(Object.keys(HANDLERS).toSorted());
  const ignored = [];
  for (const [method, names] of Object.entries(MEMBERS))
    for (const name of names.split(" ")) {
      const member = `${method} ${name}`;
      if (read.get(method)?.has(name) || Object.values(HARMLESS).some((each) => each.test(member))) continue;
      const message = Object(await slack.apiCall(method, { [name]: "x" })).error?.message;
      if (!message?.includes(`${name} in ${method}. Answer it with mock.reply`)) ignored.push(member);
    }
  expect(ignored).toEqual([]);
});
