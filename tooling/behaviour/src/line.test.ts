import { Agent } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { S3Client } from "@aws-sdk/client-s3";
import { json, serve, type Answer, type Received } from "@org/fault-server";
import { allAsync, orThrow } from "@org/integration-core";
import { createGitHub } from "@org/integration-github";
import { createS3, createS3Tenants } from "@org/integration-s3";
import { createSlack } from "@org/integration-slack";
import { describe, expect, test } from "vitest";
import { github, s3, slack, times, VENDORS } from "./test-support/vendors.js";

const Bucket = "acme";
const LARGE = { body: Buffer.alloc(2 ** 20), headers: { etag: '"e"' } };

/** Holds its answers until no request has come for `quietMs`, so `peak` is all that the client would send at once. */
async function counting(answer: (request: Received) => Answer, quietMs = 300) {
  const seen = { open: 0, peak: 0, lastAt: 0 };
  const server = await serve(async (request) => {
    seen.peak = Math.max(seen.peak, ++seen.open);
    seen.lastAt = performance.now();
    while (performance.now() - seen.lastAt < quietMs) await sleep(20);
    seen.open--;
    return answer(request);
  });
  return Object.assign(server, { seen });
}

describe.each(VENDORS)("$name", (vendor) => {
  test("a burst keeps to the vendor's limit, and all of it succeeds", async () => {
    using server = await counting((request) => vendor.ok(request));
    const client = vendor.create(server.url, "dummy-secret");
    expect(await allAsync(times(250, (index) => client.read(`${index}`)))).toBeSuccess();
    expect(server.seen.peak).toBe(vendor === s3 ? 50 : 100);
  });

  test("a write that ends in line was not applied", async () => {
    using server = await serve({ fault: "hang" });
    const client = vendor.create(server.url, "dummy-secret", { concurrency: 1, timeoutMs: 1_000 });
    const [sent, ...waiting] = await Promise.all(times(20, (index) => client.write(`${index}`)));
    expect(sent).toFailWith("Timeout", { outcome: "unknown" });
    for (const result of waiting) expect(result).toFailWith("Timeout", { outcome: "not-applied", attempts: 0 });
    expect(server.requests).toHaveLength(1);
  });
});

test("posts to a throttled Slack channel all arrive, in order, while another channel goes on", async () => {
  const shown: Record<string, string[]> = { C1: [], C2: [] };
  let opensAt = 0;
  using server = await serve(({ body, at }) => {
    const { channel = "", text = "" } = Object.fromEntries(new URLSearchParams(body.toString()));
    if (channel === "C1" && at < opensAt) return slack.throttle(0.1);
    if (channel === "C1") opensAt = at + 80;
    shown[channel]!.push(text);
    return json({ ok: true });
  });
  const client = createSlack({ token: "dummy", slackApiUrl: server.url });
  opensAt = Infinity;
  const posts = times(12, (index) => client.chat.postMessage({ channel: "C1", text: `${index}` }));
  while (server.requests.length < 12) await sleep(1);
  opensAt = 0;
  expect(await client.chat.postMessage({ channel: "C2", text: "other" })).toBeSuccess();
  expect(shown.C1!.length).toBeLessThan(12);
  expect(await allAsync(posts)).toBeSuccess();
  expect(shown.C1).toEqual(times(12, String));
});

test("Slack's maxRequestConcurrency is for all tokens together, and waiting for it is not an attempt's time", async () => {
  using server = await counting((request) => slack.ok(request), 100);
  const policy = { attemptTimeoutMs: 2_000, retry: false } as const;
  const client = createSlack({ slackApiUrl: server.url, maxRequestConcurrency: 2, policy });
  expect(await allAsync(times(48, (index) => client.auth.test({ token: `dummy-${index}` })))).toBeSuccess();
  expect(server.seen.peak).toBe(2);
});

describe("S3's sockets", () => {
  const handlerOf = (httpAgent: object) =>
    new S3Client({ region: "us-east-1", requestHandler: { httpAgent } }).config.requestHandler;

  test.each([
    ["an agent's options", () => ({ httpAgent: { maxSockets: 70 } }), 70],
    ["an agent", () => ({ httpAgent: new Agent({ maxSockets: 3 }) }), 3],
    ["an agent without a limit", () => ({ httpAgent: new Agent() }), 80],
    ["a handler", () => handlerOf({ maxSockets: 70 }), 70],
  ])("are counted from %s, and a put that waits for one has not left", async (_, requestHandler, sockets) => {
    using server = await serve({ fault: "hang" });
    const client = createS3({
      ...s3.options(server.url, "dummy"),
      requestHandler: requestHandler(),
      policy: { timeoutMs: 1_500 },
    });
    const results = await Promise.all(times(80, (index) => client.putObject({ Bucket, Key: `${index}`, Body: "a" })));
    expect(results.filter((result) => result.isErr && result.error.outcome === "unknown")).toHaveLength(sockets);
    expect(server.requests).toHaveLength(sockets);
  });

  test("are one line for all the tenants that share an agent", async () => {
    using server = await counting((request) => s3.ok(request), 100);
    const requestHandler = { httpAgent: new Agent({ maxSockets: 2 }) };
    const pool = createS3Tenants({
      load: (id) => ({ ...s3.options(server.url, id), requestHandler }),
      policy: { attemptTimeoutMs: 600, retry: false },
    });
    expect(await allAsync(times(16, (index) => pool.for(`tenant-${index}`).listObjectsV2({ Bucket })))).toBeSuccess();
  });

  test("uploads that wait behind uploads outlast the policy's deadline", async () => {
    using server = await serve(() => sleep(300, { headers: { etag: '"e"' } }));
    const client = createS3({ ...s3.options(server.url, "dummy"), policy: { concurrency: 1, timeoutMs: 800 } });
    expect(
      await allAsync(times(6, (index) => client.upload({ Bucket, Key: `${index}`, Body: LARGE.body }))),
    ).toBeSuccess();
  });

  test("a Body keeps its slot while it is read, and gives it up when it is left unread", async () => {
    let peak = 0;
    using server = await serve(() => ((peak = Math.max(peak, server.pending)), { ...LARGE, trickleMs: 10 }));
    const client = createS3({ ...s3.options(server.url, "dummy"), policy: { concurrency: 1 } });
    const get = () => client.getObject({ Bucket, Key: "k" });
    await Promise.all(times(3, async () => orThrow(await get()).Body!.transformToByteArray()));
    // The server counts a reply as pending for a moment after its last byte.
    expect(peak).toBeLessThanOrEqual(2);
    expect(server.requests[2]!.at - server.requests[0]!.at).toBeGreaterThan(150);
    for (const { Body } of orThrow(await allAsync(times(3, get))))
      expect(await Body!.transformToByteArray()).toHaveLength(2 ** 20);
  });
});

test("a GitHub limit in a shared store holds up only its own scope", async () => {
  using server = await serve((request) => github.ok(request));
  const limits = {
    waitMs: async (keys: readonly string[]) => (keys.some((key) => key.endsWith(":repos.get")) ? 600_000 : 0),
    close() {},
  };
  const client = createGitHub({ auth: "dummy", baseUrl: server.url, policy: { limits } });
  expect(await client.repos.get({ owner: "o", repo: "r" })).toFailWith("RateLimited", { attempts: 0 });
  expect(await client.meta.get()).toBeSuccess();
});
