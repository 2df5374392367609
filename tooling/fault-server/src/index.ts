export { freePort } from "./free-port.js";
export { hostileValues } from "./hostile-values.js";
export { runScript } from "./run-script.js";
export { scratchFolder, type Scratch } from "./scratch-folder.js";
export { seededRandom } from "./seeded-random.js";
export { html, json, serve, xml, type Answer, type FaultServer, type Received, type Script } from "./serve.js";
export { startCeph } from "./start-ceph.js";
export { startRedis, type RedisServer } from "./start-redis.js";
export { throttledFleet } from "./throttled-fleet.js";
