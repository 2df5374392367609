import { Cluster, Redis } from "ioredis";
import { createClient, createCluster } from "redis";
import type { RedisClient } from "../index.js";

export const CLIENTS: Record<
  string,
  (url: string) => Promise<RedisClient & ({ destroy(): unknown } | { disconnect(): unknown })>
> = {
  ioredis: async (url) => new Redis(url),
  "ioredis cluster": async (url) => new Cluster([url]),
  "node-redis": (url) => createClient({ url }).connect(),
  "node-redis cluster": (url) => createCluster({ rootNodes: [{ url }] }).connect(),
};
