import { setTimeout as sleep } from "node:timers/promises";
import { startRedis } from "@org/fault-server";
import { memoryCache, memoryLimits, type CacheStore, type RateLimitStore } from "@org/integration-core";
import { Redis } from "ioredis";
import { beforeAll, describe, expect, test } from "vitest";
import { redisCache, redisLimits } from "./index.js";
import { CLIENTS } from "./test-support/clients.js";

describe.each(["memory", ...Object.keys(CLIENTS)])("%s", (name) => {
  let limits: RateLimitStore = memoryLimits();
  let cache: CacheStore = memoryCache();

  beforeAll(async () => {
    if (name === "memory") return undefined;
    const server = await startRedis({ cluster: name.endsWith("cluster") });
    const client = await CLIENTS[name]!(server.url);
    [limits, cache] = [redisLimits(client), redisCache(client)];
    return async () => {
      await ("destroy" in client ? client.destroy() : client.disconnect());
      server[Symbol.dispose]();
    };
  });

  test("the wait is the longest of the keys, and others stay open", async () => {
    await limits.close("{a}:core", 5_000.5);
    await limits.close("{a}:all", 60_000);
    expect(await limits.waitMs(["{a}:core", "{a}:all", "{a}:other"])).toBeGreaterThan(50_000);
    expect(await limits.waitMs(["{a}:core"])).toSatisfy((ms: number) => ms > 0 && ms <= 5_001);
    expect(await limits.waitMs(["{b}:core"])).toBe(0);
  });

  test("racing closes never shorten a wait", async () => {
    await Promise.all([10, 90_000, 50, 2_000].map(async (ms) => limits.close("{c}:core", ms)));
    expect(await limits.waitMs(["{c}:core"])).toBeGreaterThan(80_000);
  });

  test("gates open and entries expire by themselves", async () => {
    await limits.close("{d}:core", 30);
    await cache.set("{d}:key", "value", 30);
    await sleep(60);
    expect([await limits.waitMs(["{d}:core"]), await cache.get("{d}:key")]).toEqual([0, undefined]);
  });

  test("an entry comes back as it was, until it is replaced or deleted", async () => {
    for (const value of ["first", `😀\0\r\n${"x".repeat(1_000_000)}`]) {
      await cache.set("{e}:key", value, 60_000);
      expect(await cache.get("{e}:key")).toBe(value);
    }
    await cache.delete("{e}:key");
    expect(await cache.get("{e}:key")).toBeUndefined();
  });
});

test("keys have the prefix and the format version, and one of another type is a miss", async () => {
  using server = await startRedis();
  const client = new Redis(server.url);
  await redisLimits(client, { prefix: "app:" }).close("{a}:core", 60_000);
  await client.rpush("integrations:v1:cache:list", "x");
  expect(await redisCache(client).get("list")).toBeUndefined();
  expect(await client.keys("app:*")).toEqual(["app:v1:gate:{a}:core"]);
  client.disconnect();
});
