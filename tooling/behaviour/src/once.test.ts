import { getOctokit } from "@actions/github";
import { orThrow, type IntegrationEvent } from "@org/integration-core";
import "@org/integration-core/vitest";
import { createGitHub, createGitHubTenants, wrapGitHub } from "@org/integration-github";
import { createS3 } from "@org/integration-s3";
import { createSlack } from "@org/integration-slack";
import { expect, test } from "vitest";
import { stateful, type Meddle } from "./test-support/stateful.js";
import { times } from "./test-support/vendors.js";

const REPO = { owner: "acme", repo: "web" };
const COMMENT = { ...REPO, issue_number: 1, body: "Deployed" };
const MESSAGE = { channel: "C1", text: "Shipped" };
const once = { once: "job 1" };
const LOST = { fault: "reset" } as const;

const loseReply: Meddle = async ({ isWrite }, apply) => {
  const answer = await apply();
  return isWrite ? LOST : answer;
};

async function start(meddle?: Meddle, more = {}) {
  const server = await stateful(meddle);
  const tokens = [{ token: "me" }, { token: "rotated" }, { token: "other", login: "mallory", user_id: "U1" }];
  server.github.seed({
    tokens,
    repos: [{ owner: "acme", name: "web", issues: [{ title: "Bug" }] }],
    installations: [{ id: 1, account: "acme" }],
  });
  server.slack.seed({ tokens, channels: [{ id: "C1", name: "eng", members: ["U1"] }] });
  const events: IntegrationEvent[] = [];
  const policy = { retry: { baseDelayMs: 1 }, onEvent: (event) => events.push(event), ...more };
  const { baseUrl, slackApiUrl } = server;
  const [github, slack] = [
    createGitHub({ auth: "me", baseUrl, policy }),
    createSlack({ token: "me", slackApiUrl, policy }),
  ];
  return {
    server,
    github,
    slack,
    [Symbol.dispose]: () => server[Symbol.dispose](),
    hows: () => events.flatMap((event) => (event.type === "call-end" && event.once ? [event.once] : [])),
    writes: () =>
      [...server.github.calls, ...server.slack.calls].filter(({ operation }) =>
        /\.(create(Comment)?|postMessage)$/.test(operation),
      ).length,
  };
}

test("a lost reply ends in Ok, and a repeat gives the same thing, past the cache", async () => {
  using world = await start(loseReply, { cache: {} });
  const first = orThrow(await world.github.issues.createComment(COMMENT, once));
  expect(first).toMatchObject({
    status: 201,
    data: { body: expect.stringMatching(/^Deployed\n\n<!-- once:[\da-f]{32} -->$/) },
  });
  expect(await world.github.issues.createComment(COMMENT, once)).toBeSuccess({ data: first.data });
  const { ts } = orThrow(await world.slack.chat.postMessage(MESSAGE, once));
  expect(await world.slack.chat.postMessage(MESSAGE, once)).toBeSuccess({ ok: true, channel: "C1", ts });
  expect([world.writes(), world.hows()]).toEqual([2, times(4, () => "found")]);
});

test("a write that hangs leaves time for the look", async () => {
  using world = await start(async ({ isWrite }, apply) => ({ ...(await apply()), ...(isWrite && { fault: "hang" }) }));
  expect(await world.slack.chat.postMessage(MESSAGE, { ...once, timeoutMs: 3_000 })).toBeSuccess();
});

test("a write that is not found stays unknown, and its key is shut until it has settled", async () => {
  let isDown = true;
  using world = await start((request, apply) => (request.isWrite && isDown ? LOST : apply()), {
    once: { settleMs: 2_500 },
  });
  expect(await world.slack.chat.postMessage(MESSAGE, once)).toFailWith("Network", { outcome: "unknown", attempts: 1 });
  isDown = false;
  expect(await world.slack.chat.postMessage(MESSAGE, { ...once, timeoutMs: 1_000 })).toFailWith("Unavailable", {
    code: "OncePending",
    transient: true,
    retryAfterMs: expect.any(Number),
  });
  expect(world.writes()).toBe(0);
  expect(await world.slack.chat.postMessage(MESSAGE, once)).toBeSuccess();
  expect([world.writes(), world.hows()]).toEqual([1, ["sent"]]);
});

test("a refused write frees its key at once", async () => {
  using world = await start();
  world.server.slack.fail("chat.postMessage", "Forbidden", { times: 1 });
  expect(await world.slack.chat.postMessage(MESSAGE, once)).toFailWith("Forbidden");
  expect(await world.slack.chat.postMessage(MESSAGE, { ...once, timeoutMs: 5_000 })).toBeSuccess();
});

test("if the look fails nothing is sent, and the error says what it needs", async () => {
  using world = await start();
  world.server.slack.seed({ tokens: [{ token: "me", scopes: ["chat:write"] }] });
  expect(await world.slack.chat.postMessage(MESSAGE, once)).toFailWith("Forbidden", {
    outcome: "not-applied",
    attempts: 0,
    needed: ["channels:history"],
    message: expect.stringContaining("nothing was sent"),
  });
  expect(world.writes()).toBe(0);
});

test("a mark counts only on the identity's own write, and not in a quotation", async () => {
  using world = await start();
  const { baseUrl, slackApiUrl } = world.server;
  const { id, body = "" } = orThrow(await world.github.issues.createComment(COMMENT, once)).data;
  await world.github.issues.deleteComment({ ...REPO, comment_id: id });
  await createGitHub({ auth: "other", baseUrl }).issues.createComment({ ...COMMENT, body });
  await world.github.issues.createComment({ ...COMMENT, body: `> ${body}` }, { once: "another" });
  await world.github.issues.createComment(COMMENT, once);

  const { ts = "", message } = orThrow(await world.slack.chat.postMessage(MESSAGE, once));
  await world.slack.chat.delete({ channel: "C1", ts });
  await createSlack({ token: "other", slackApiUrl }).chat.postMessage({ ...MESSAGE, metadata: message?.metadata });
  await world.slack.chat.postMessage(MESSAGE, once);
  expect(world.hows()).toEqual(times(5, () => "sent"));
});

test("any text is a key, none of which is sent, and the caller's metadata is kept", async () => {
  using world = await start();
  const metadata = { event_type: "deploy", event_payload: { id: 7 } };
  for (const key of ["--> SECRET <!--", "SECRET\n\ud83d", "SECRET\n\ud83e", "SECRET".repeat(50_000)]) {
    expect(await world.slack.chat.postMessage({ ...MESSAGE, metadata }, { once: key })).toBeSuccess({
      message: { metadata },
    });
    await world.github.issues.create({ ...REPO, title: "Issue" }, { once: key });
  }
  expect(world.hows()).toEqual(times(8, () => "sent"));
  expect(JSON.stringify([world.server.github.calls, world.server.slack.calls])).not.toContain("SECRET");
});

test("a key belongs to a tenant and a target, and outlives a token", async () => {
  using world = await start();
  let auth = "me";
  const tenants = createGitHubTenants({ load: () => ({ auth, baseUrl: world.server.baseUrl }) });
  const idOf = async (tenant: string, more = {}) =>
    orThrow(await tenants.for(tenant).issues.createComment({ ...COMMENT, ...more }, once)).data.id;
  await world.github.issues.create({ ...REPO, title: "Second" });
  const ids = [await idOf("a"), await idOf("b"), await idOf("a", { issue_number: 2 })];
  expect(new Set(ids).size).toBe(3);
  auth = "rotated";
  tenants.forget("a");
  expect(await idOf("a", { owner: "ACME" })).toBe(ids[0]);
});

test("wrappers of an Action's token, made for each event, write once", async () => {
  using world = await start(loseReply);
  const { baseUrl } = world.server;
  const { token } = orThrow(
    await createGitHub({ auth: "eyJ.a.b", baseUrl }).apps.createInstallationAccessToken({ installation_id: 1 }),
  ).data;
  for (const result of await Promise.all(
    times(3, () => wrapGitHub(getOctokit(token, { baseUrl })).issues.createComment(COMMENT, once)),
  ))
    expect(result).toBeSuccess({ data: { user: { login: "mock-app[bot]" } } });
  expect(world.writes()).toBe(1);
});

test("a look pages as far back as rememberMs, and no further", async () => {
  using world = await start();
  const { server } = world;
  const created_at = "2020-01-01T00:00:00Z";
  const comments = times(450, () => ({ body: "old", created_at }));
  server.github.seed({
    repos: [
      {
        owner: "acme",
        name: "busy",
        issues: times(450, (index) => ({ title: "Old", created_at, comments: index ? [] : comments })),
      },
    ],
  });
  server.slack.seed({
    channels: [
      { id: "C2", name: "busy", messages: times(900, (index) => ({ text: "old", ts: `${1e9 + index}.000100` })) },
    ],
  });
  const writeAll = async () => {
    const before = server.requests.length;
    orThrow(await world.github.issues.createComment({ ...COMMENT, repo: "busy" }, once));
    orThrow(await world.github.issues.create({ ...REPO, repo: "busy", title: "New" }, once));
    orThrow(await world.slack.chat.postMessage({ ...MESSAGE, channel: "C2" }, once));
    return server.requests.length - before;
  };
  // Three writes, the first and last page of the comments, and one page each of issues and messages.
  expect(await writeAll()).toBe(7);

  server.github.seed({ repos: [{ owner: "acme", name: "busy", issues: times(150, () => ({ title: "Later" })) }] });
  for (let index = 0; index < 210; index++) {
    await world.github.issues.createComment({ ...COMMENT, repo: "busy" });
    await world.slack.chat.postMessage({ ...MESSAGE, channel: "C2" });
  }
  await writeAll();
  expect(world.hows()).toEqual([...times(3, () => "sent"), ...times(3, () => "found")]);
});

test("a reply is found wherever Slack put it", async () => {
  using world = await start(loseReply);
  const [root, reply] = ["1700000000.000100", "1700000001.000100"];
  world.server.slack.seed({
    channels: [
      {
        id: "C2",
        name: "b",
        messages: [
          { ts: root, text: "a" },
          { ts: reply, thread_ts: root, text: "b" },
        ],
      },
    ],
  });
  for (const thread_ts of [root, reply, "1.000001"])
    expect(await world.slack.chat.postMessage({ channel: "C2", text: "c", thread_ts }, once)).toBeSuccess();
  expect(world.writes()).toBe(3);
});

test("what cannot be marked or found is refused before anything is sent", async () => {
  using world = await start();
  const { github, slack, server } = world;
  const s3 = createS3({
    region: "us-east-1",
    endpoint: server.url,
    credentials: { accessKeyId: "DUMMY", secretAccessKey: "dummy" },
  });
  const object = { Bucket: "acme", Key: "a", Body: "a" };
  const refused = [
    ["body", github.issues.createComment({ ...COMMENT, body: "a".repeat(65_500) }, once)],
    ["channel", slack.chat.postMessage({ ...MESSAGE, channel: "#eng" }, once)],
    ["channel", slack.chat.postMessage({ ...MESSAGE, channel: "U1" }, once)],
    ["once", slack.chat.postMessage({ ...MESSAGE, token: "xoxp-dummy" }, once)],
    ["once", slack.chat.postMessage(MESSAGE, { once: "" })],
    ["once", slack.chat.postEphemeral({ ...MESSAGE, user: "U1" }, once)],
    ["once", slack.filesUploadV2({ content: "a", filename: "a" }, once)],
    ["once", github.repos.get(REPO, once)],
    ["once", github.request("POST /repos/acme/web/issues", { title: "a" }, once)],
    ["once", github.paginate(github.issues.listForRepo, REPO, once)],
    ["once", s3.putObject(object, once)],
    ["once", s3.upload(object, once)],
  ] as const;
  for (const [field, task] of refused)
    expect(await task).toFailWith("InvalidRequest", { attempts: 0, problems: [{ field }] });
  expect(server.requests).toEqual([]);
});

test("a read with a key is refused, and does not share or spoil the same read without one", async () => {
  using world = await start(undefined, { cache: {} });
  const results = await Promise.all([once, {}, once].map((options) => world.github.repos.get(REPO, options)));
  expect(results.map(({ isOk }) => isOk)).toEqual([false, true, false]);
});
