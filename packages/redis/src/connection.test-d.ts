import type { Cluster, Redis } from "ioredis";
import { createClient, createCluster } from "redis";
import { expectTypeOf, test } from "vitest";
import type { RedisClient } from "./index.js";

test("each library's clients fit", () => {
  expectTypeOf<Redis | Cluster>().toExtend<RedisClient>();
  expectTypeOf(createClient()).toExtend<RedisClient>();
  expectTypeOf(createCluster({ rootNodes: [] })).toExtend<RedisClient>();
  expectTypeOf<Map<string, string>>().not.toExtend<RedisClient>();
});
