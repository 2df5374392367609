import type { OnceClaim, OnceStore } from "@org/integration-core";
import { connect, toExpiry, type RedisClient, type RedisStoreOptions } from "./connection.js";

// Every time is Redis's own. `since` is when the key was first claimed, and `doubt` says that a write of it may have left.
const NOW = "local t = redis.call('TIME') local now = t[1] * 1000 + math.floor(t[2] / 1000)";

const CLAIM = `${NOW}
local id, holder, ends, since, doubt = unpack(redis.call('HMGET', KEYS[1], 'id', 'holder', 'until', 'since', 'doubt'))
if id then return {'done', id} end
local ago = tostring(since and math.max(0, now - since) or 0)
if holder == ARGV[1] then return {'claimed', doubt and ago or ''} end
if ends and tonumber(ends) > now then return {holder and 'sending' or 'settling', ago, tostring(ends - now)} end
if since then redis.call('HSET', KEYS[1], 'doubt', 1) end
redis.call('HSET', KEYS[1], 'holder', ARGV[1], 'until', now + ARGV[2], 'since', since or now)
redis.call('PEXPIRE', KEYS[1], ARGV[3])
return {'claimed', since and ago or ''}`;

const RELEASE = `${NOW}
if redis.call('HGET', KEYS[1], 'holder') ~= ARGV[1] then return 0 end
if ARGV[2] == '' and redis.call('HEXISTS', KEYS[1], 'doubt') == 0 then return redis.call('DEL', KEYS[1]) end
redis.call('HDEL', KEYS[1], 'holder')
return redis.call('HSET', KEYS[1], 'doubt', 1, 'until', now + (tonumber(ARGV[2]) or 0))`;

const FINISH =
  "redis.call('DEL', KEYS[1]) redis.call('HSET', KEYS[1], 'id', ARGV[1]) return redis.call('PEXPIRE', KEYS[1], ARGV[2])";

function toClaim(reply: unknown): OnceClaim {
  const [state, first = "", second] = Array.isArray(reply) ? reply.map(String) : [];
  if (state === "done") return { state, id: first };
  if (state === "claimed") return { state, doubtMs: first === "" ? undefined : Number(first) };
  if (state === "sending" || state === "settling") return { state, doubtMs: Number(first), waitMs: Number(second) };
  throw new TypeError("Redis gave an unknown answer to a claim.");
}

/**
 * Shares the claims on keyed writes between workers. It holds hashes and the vendors' ids, never content.
 * @example createSlack({ token, policy: { once: { store: redisOnce(redis) } } })
 */
export function redisOnce(client: RedisClient, options?: RedisStoreOptions): OnceStore {
  const redis = connect(client, "once", options);
  return {
    claim: async (key, holder, holdMs, rememberMs) =>
      toClaim(await redis.run(CLAIM, [key], holder, toExpiry(holdMs), toExpiry(holdMs + rememberMs))),
    async release(key, holder, settleMs) {
      await redis.run(RELEASE, [key], holder, settleMs === undefined ? "" : toExpiry(settleMs));
    },
    async finish(key, id, rememberMs) {
      await redis.run(FINISH, [key], id, toExpiry(rememberMs));
    },
  };
}
