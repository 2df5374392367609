import { runScript } from "./run-script.js";
import { json, serve } from "./serve.js";

const WORKERS = 8;
const WAIT_MS = 2_000;
const CALL_EVERY_MS = 100;

/** Calls GitHub steadily with a clock that is hours off, until a reply says that the run is over. */
const worker = (index: number, baseUrl: string, redisUrl: string | undefined): string => `
  import { setTimeout as sleep } from "node:timers/promises";
  import { createGitHub } from "@org/integration-github";
  import { redisLimits } from "@org/integration-redis";
  import { Redis } from "ioredis";
  const now = Date.now;
  Date.now = () => now() + (${index} - 4) * 3600000;
  const redis = ${redisUrl ? `new Redis("${redisUrl}")` : "undefined"};
  await redis?.ping();
  const github = createGitHub({ auth: "dummy", baseUrl: "${baseUrl}", policy: { limits: redis && redisLimits(redis) } });
  while (!(await github.repos.get({ owner: "worker", repo: "${index}" })).value.data.over) await sleep(${CALL_EVERY_MS} * (0.5 + Math.random()));
  redis?.disconnect();`;

/**
 * Eight processes call one server with one token. Once all are warm, the server throttles for two seconds.
 * Run it from a package that has the GitHub adapter, the Redis package and ioredis.
 */
export async function throttledFleet(
  redisUrl: string | undefined,
): Promise<{ rejectedByWorker: number[]; resumed: number }> {
  const answered = Array.from({ length: WORKERS }, () => 0);
  const rejectedByWorker = [...answered];
  let opensAt: number | undefined;
  using server = await serve(({ url, at }) => {
    const index = Number(url.pathname.split("/").at(-1));
    if (answered.every((count) => count >= 10)) opensAt ??= at + WAIT_MS;
    const counts = opensAt !== undefined && at < opensAt ? rejectedByWorker : answered;
    counts[index] = (counts[index] ?? 0) + 1;
    if (counts === answered) return json({ over: opensAt !== undefined });
    return json({ message: "You have exceeded a secondary rate limit." }, 403, {
      "retry-after": String(Math.ceil(((opensAt ?? 0) - at) / 1000)),
    });
  });
  const exits = await Promise.all(answered.map((_, index) => runScript(worker(index, server.url, redisUrl))));
  return { rejectedByWorker, resumed: exits.filter(({ exit }) => exit === 0).length };
}
