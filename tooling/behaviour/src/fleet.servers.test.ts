import { setTimeout as sleep } from "node:timers/promises";
import { serve, startRedis, throttledFleet } from "@org/fault-server";
import type { IntegrationEvent } from "@org/integration-core";
import { redisCache, redisLimits } from "@org/integration-redis";
import { Redis } from "ioredis";
import { createClient } from "redis";
import { describe, expect, test, vi } from "vitest";
import { github, times } from "./test-support/vendors.js";

const SECRET = "dummy-CREDENTIAL";

test("eight workers stop at the first rate limit, although their clocks disagree", async () => {
  using redis = await startRedis();
  const { rejectedByWorker, resumed } = await throttledFleet(redis.url);
  // One got the limit. Any other had at most the one request that it had already let through its gate.
  expect(Math.max(...rejectedByWorker)).toBe(1);
  expect(rejectedByWorker.reduce((a, b) => a + b)).toBeLessThan(8);
  expect(resumed).toBe(8);
});

describe.each(["ioredis", "node-redis"])("%s", (library) => {
  async function connect(url: string) {
    const client = library === "ioredis" ? new Redis(url) : await createClient({ url }).connect();
    const events: IntegrationEvent[] = [];
    const policy = {
      limits: redisLimits(client),
      cache: { store: redisCache(client) },
      onEvent: (event: IntegrationEvent) => event.type === "store" && events.push(event),
    };
    const states = (store: string) =>
      events.flatMap((event) => (event.type === "store" && event.store === store ? [event.state] : []));
    return { policy, states, [Symbol.dispose]: () => ("destroy" in client ? client.destroy() : client.disconnect()) };
  }

  test("Redis is frozen, then killed and restarted under load, and no call fails", async () => {
    using redis = await startRedis();
    using connection = await connect(redis.url);
    using server = await serve((request) =>
      request.url.pathname.endsWith("/limited") ? github.throttle(600) : github.ok(request),
    );
    const client = github.create(server.url, SECRET, connection.policy);
    const results: boolean[] = [];
    const stop = new AbortController();
    const load = times(4, async (worker) => {
      for (; !stop.signal.aborted; await sleep(5)) results.push((await client.read(`${worker}`)).isOk);
    });
    const reach = async (...states: string[]) => {
      await vi.waitFor(
        () => expect([connection.states("limits"), connection.states("cache")]).toEqual([states, states]),
        { timeout: 20_000 },
      );
      const before = results.length;
      await vi.waitFor(() => expect(results.length).toBeGreaterThan(before + 100), { timeout: 20_000 });
    };

    await reach();
    redis.freeze();
    await reach("down");
    redis.thaw();
    await reach("down", "up");
    redis.freeze();
    await reach("down", "up", "down");
    await redis.kill();
    await reach("down", "up", "down");
    await redis.restart();
    await reach("down", "up", "down", "up");
    stop.abort();
    await Promise.all(load);
    expect(results.filter((ok) => !ok)).toEqual([]);

    await client.read("limited");
    expect(await github.create(server.url, SECRET, connection.policy).write("a")).toFailWith("RateLimited", {
      attempts: 0,
    });
  });

  test("workers share the last good value, every key expires and holds no credential, and junk is a miss", async () => {
    using redis = await startRedis();
    using connection = await connect(redis.url);
    using server = await serve(
      (request, index) =>
        [github.ok(request), { status: 500 }, { status: 500 }, { status: 401 }][index] ?? github.throttle(600),
    );
    const worker = () => github.create(server.url, SECRET, { ...connection.policy, retry: false });
    const admin = new Redis(redis.url);
    await worker().read("a");
    expect(await worker().read("a")).toBeSuccess("ok");
    const [entry = ""] = await admin.keys("*");
    await admin.set(entry, "{junk", "KEEPTTL");
    expect(await worker().read("a")).toFailWith("Unavailable");
    for (let call = 0; call < 2; call++) await worker().write("a");

    const keys = await admin.keys("*");
    expect(keys.map((key) => key.replace(/[\da-f]{32}/g, "H")).toSorted()).toEqual([
      "integrations:v1:cache:{H}:H",
      "integrations:v1:cache:{H}:revoked",
      "integrations:v1:gate:{H}:core",
    ]);
    for (const key of keys) expect(await admin.pttl(key)).toBeGreaterThan(0);
    admin.disconnect();
  });
});
