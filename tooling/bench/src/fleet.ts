import { startRedis, throttledFleet } from "@org/fault-server";
import { createGitHub } from "@org/integration-github";
import { redisCache, redisLimits } from "@org/integration-redis";
import { Redis } from "ioredis";
import { startServer } from "./open-caller.js";
import { alternate, median } from "./stats.js";

const CALLS = 1_000;

async function costPerCall(redisUrl: string): Promise<void> {
  using server = await startServer("vendors");
  const redis = new Redis(redisUrl);
  const policies = {
    "no store": {},
    limits: { limits: redisLimits(redis) },
    "limits and cache": { limits: redisLimits(redis), cache: { store: redisCache(redis) } },
  };
  const clients = Object.values(policies).map((policy) => createGitHub({ auth: "dummy", baseUrl: server.url, policy }));
  const figures = await alternate(clients, 7, async (github) => {
    const start = performance.now();
    for (let call = 0; call < CALLS; call++) await github.repos.get({ owner: "acme", repo: "ok" });
    return ((performance.now() - start) * 1000) / CALLS;
  });
  redis.disconnect();
  console.table(
    Object.keys(policies).map((store, index) => ({
      store,
      "µs a call, one at a time": Math.round(median(figures[index] ?? [])),
    })),
  );
}

export async function fleet(): Promise<void> {
  using redis = await startRedis();
  const figures = await alternate([undefined, redis.url], 5, async (url) =>
    (await throttledFleet(url)).rejectedByWorker.reduce((a, b) => a + b),
  );
  console.table(
    ["none", "Redis"].map((store, index) => ({
      store,
      "rejected requests of 8 workers, by round": figures[index]?.join(" "),
    })),
  );
  await costPerCall(redis.url);
}
