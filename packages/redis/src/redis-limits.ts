import type { RateLimitStore } from "@org/integration-core";
import { connect, toExpiry, type RedisClient, type RedisStoreOptions } from "./connection.js";

// A closed gate is a key's time to live, so only Redis's own clock counts.
const LONGEST_WAIT = "local w = 0 for _, k in ipairs(KEYS) do w = math.max(w, redis.call('PTTL', k)) end return w";
const CLOSE =
  "if redis.call('PTTL', KEYS[1]) < tonumber(ARGV[1]) then redis.call('SET', KEYS[1], '1', 'PX', ARGV[1]) end return 0";

/**
 * Shares closed gates between workers.
 * @example createGitHub({ auth, policy: { limits: redisLimits(redis) } })
 */
export function redisLimits(client: RedisClient, options?: RedisStoreOptions): RateLimitStore {
  const redis = connect(client, "gate", options);
  return {
    waitMs: async (keys) => Number(await redis.run(LONGEST_WAIT, keys)),
    async close(key, ms) {
      await redis.run(CLOSE, [key], toExpiry(ms));
    },
  };
}
