export type { RedisClient, RedisStoreOptions } from "./connection.js";
export { redisCache } from "./redis-cache.js";
export { redisLimits } from "./redis-limits.js";
export { redisOnce } from "./redis-once.js";
