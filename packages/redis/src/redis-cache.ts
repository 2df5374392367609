import type { CacheStore } from "@org/integration-core";
import { connect, toExpiry, type RedisClient, type RedisStoreOptions } from "./connection.js";

// The two libraries spell SET's options differently, but a script the same.
const SET = "redis.call('SET', KEYS[1], ARGV[1], 'PX', ARGV[2]) return 0";

/**
 * Shares cached replies between workers. They are your customers' private data.
 * @example createGitHub({ auth, policy: { cache: { store: redisCache(redis) } } })
 */
export function redisCache(client: RedisClient, options?: RedisStoreOptions): CacheStore {
  const redis = connect(client, "cache", options);
  return {
    async get(key) {
      try {
        const value = await client.get(redis.keyOf(key));
        return typeof value === "string" || Buffer.isBuffer(value) ? value.toString() : undefined;
      } catch (thrown) {
        // Somebody else's key is a miss, not an outage.
        if (thrown instanceof Error && thrown.message.startsWith("WRONGTYPE")) return undefined;
        throw thrown;
      }
    },
    async set(key, value, ttlMs) {
      await redis.run(SET, [key], value, toExpiry(ttlMs));
    },
    async delete(key) {
      await client.del(redis.keyOf(key));
    },
  };
}
