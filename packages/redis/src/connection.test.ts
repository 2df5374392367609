import { Redis } from "ioredis";
import { expect, test } from "vitest";
import { redisCache, redisLimits } from "./index.js";

test("a wrong client or prefix throws at creation", () => {
  expect(() => redisLimits("redis://127.0.0.1" as never)).toThrow("ioredis or node-redis");
  expect(() => redisCache(new Redis({ lazyConnect: true }), { prefix: "{app}:" })).toThrow("without braces");
});
