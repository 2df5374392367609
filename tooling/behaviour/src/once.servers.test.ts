import { spawn } from "node:child_process";
import { fileURLToPath } from "node:url";
import { startRedis } from "@org/fault-server";
import { orThrow } from "@org/integration-core";
import "@org/integration-core/vitest";
import { createGitHub } from "@org/integration-github";
import { redisOnce } from "@org/integration-redis";
import { createSlack } from "@org/integration-slack";
import { Queue } from "bullmq";
import { Redis } from "ioredis";
import { expect, onTestFinished, test, vi } from "vitest";
import { stateful, type Meddle } from "./test-support/stateful.js";
import { times } from "./test-support/vendors.js";

const ISSUE = { owner: "acme", repo: "web", issue_number: 1 };
const WORKER = [
  "--import",
  ...["../../config/loopback-only.js", "test-support/queue-worker.js"].map((path) =>
    fileURLToPath(new URL(path, import.meta.url)),
  ),
];

async function start(meddle?: Meddle) {
  const [redis, server] = [await startRedis(), await stateful(meddle)];
  const client = new Redis(redis.url, { maxRetriesPerRequest: null });
  onTestFinished(() => {
    client.disconnect();
    for (const each of [server, redis]) each[Symbol.dispose]();
  });
  server.github.seed({ repos: [{ owner: "acme", name: "web", issues: [{ title: "Bug" }] }] });
  server.slack.seed({ channels: [{ id: "C1", name: "eng" }] });
  const policy = { once: { store: redisOnce(client) } };
  const { baseUrl, slackApiUrl } = server;
  return {
    redis,
    server,
    client,
    github: createGitHub({ auth: "dummy", baseUrl, policy }),
    slack: createSlack({ token: "dummy", slackApiUrl, policy }),
  };
}

test("BullMQ workers are killed between the send and the acknowledgement, and every key exists once", async () => {
  const workers = new Map();
  let [writes, deaths, isOver] = [0, 0, false];
  const { redis, server, client, github, slack } = await start(async ({ isWrite, headers }, apply) => {
    const answer = await apply();
    // The write has landed, and its sender will never hear of it.
    if (isWrite && ++writes % 11 === 0) workers.get(headers.authorization?.split("-").at(-1))?.kill("SIGKILL");
    return answer;
  });
  function hire() {
    const child = spawn(process.execPath, [...WORKER, redis.url, server.baseUrl, server.slackApiUrl], {
      stdio: "inherit",
    });
    workers.set(String(child.pid), child);
    child.on("exit", (_code, signal) => {
      if (isOver || signal !== "SIGKILL") return;
      deaths++;
      hire();
    });
  }
  const dismissAll = () => {
    isOver = true;
    for (const child of workers.values()) child.kill("SIGKILL");
  };
  onTestFinished(dismissAll);

  const texts = times(60, (index) => `job ${index}`).toSorted();
  const queue = new Queue("jobs", { connection: client });
  await queue.addBulk(
    texts.map((text, index) => ({
      name: "write",
      data: { text, diesAfter: index % 10 === 0 },
      opts: { attempts: 50, backoff: 200 },
    })),
  );
  times(3, hire);
  await vi.waitFor(async () => expect(await queue.getCompletedCount()).toBe(60), { timeout: 150_000, interval: 200 });
  dismissAll();

  const comments = orThrow(await github.paginate(github.issues.listComments, ISSUE));
  const { messages = [] } = orThrow(await slack.conversations.history({ channel: "C1", limit: 999 }));
  expect(comments.map(({ body = "" }) => String(body.split("\n")[0])).toSorted()).toEqual(texts);
  expect(messages.map(({ text = "" }) => text).toSorted()).toEqual(texts);
  expect(deaths).toBeGreaterThanOrEqual(8);
}, 180_000);

test("a new key costs one request and two round trips, and the store holds only an id that expires", async () => {
  const { server, client, github, slack } = await start();
  await client.ping();
  const commands = vi.spyOn(client, "sendCommand");
  const comment = () => github.issues.createComment({ ...ISSUE, body: "Private" }, { once: "private key" });
  const post = () => slack.chat.postMessage({ channel: "C1", text: "Private" }, { once: "private key" });
  const [{ data }, { ts }] = [orThrow(await comment()), orThrow(await post())];
  expect([server.requests.length, commands.mock.calls.length]).toEqual([2, 4]);

  expect(await comment()).toBeSuccess({ status: 201, data });
  expect(await post()).toBeSuccess({ channel: "C1", ts });
  expect(server.requests.slice(2).map(({ method }) => method)).toEqual(["GET"]);
  const keys = await client.keys("*");
  expect(keys).toEqual(times(2, () => expect.stringMatching(/^integrations:v1:once:[\da-f]{32}$/)));
  expect(await Promise.all(keys.map((key) => client.hgetall(key)))).toEqual(
    expect.arrayContaining([{ id: String(data.id) }, { id: ts }]),
  );
  expect(await client.pttl(keys[0]!)).toBeGreaterThan(86_000_000);
});

test("while Redis is frozen a keyed write is not sent, and its late claim holds nobody up", async () => {
  const { redis, server, client, slack } = await start();
  const post = () => slack.chat.postMessage({ channel: "C1", text: "a" }, { once: "a", timeoutMs: 3_000 });
  await client.ping();
  redis.freeze();
  expect(await post()).toFailWith("Unavailable", { code: "OnceStoreDown", outcome: "not-applied", attempts: 0 });
  expect(server.requests).toEqual([]);
  redis.thaw();
  expect(await post()).toBeSuccess();
});
