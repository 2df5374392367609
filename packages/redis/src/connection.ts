/** An ioredis or node-redis client, single or cluster. */
export interface RedisClient {
  eval(...args: never): Promise<unknown>;
  get(key: string): Promise<unknown>;
  del(key: string): Promise<unknown>;
  on(event: "error", listener: () => void): unknown;
}

export interface RedisStoreOptions {
  /** Starts every key. Default "integrations:". */
  readonly prefix?: string | undefined;
}

export interface Connection {
  keyOf(key: string): string;
  run(script: string, keys: readonly string[], ...args: string[]): Promise<unknown>;
}

const FORMAT_VERSION = 1;
const listenedTo = new WeakSet<RedisClient>();

/** Whole milliseconds, at least one: Redis refuses anything else. */
export const toExpiry = (ms: number): string => Math.min(2 ** 42, Math.max(1, ms)).toFixed(0);

export function connect(
  client: RedisClient,
  area: "gate" | "cache" | "once",
  { prefix = "integrations:" }: RedisStoreOptions = {},
): Connection {
  if (typeof client?.eval !== "function") throw new TypeError("client must be an ioredis or node-redis client.");
  if (typeof prefix !== "string" || /[{}]/.test(prefix))
    throw new TypeError("prefix must be a string without braces, which choose a key's slot in a cluster.");
  // Without a listener a lost connection kills the process (node-redis) or fills the log (ioredis).
  if (!listenedTo.has(client)) client.on("error", () => {});
  listenedTo.add(client);

  const keyOf = (key: string): string => `${prefix}v${FORMAT_VERSION}:${area}:${key}`;
  const isIoredis = "defineCommand" in client;
  return {
    keyOf,
    run(script, keys, ...args) {
      const spelt = isIoredis
        ? [script, keys.length, ...keys.map(keyOf), ...args]
        : [script, { keys: keys.map(keyOf), arguments: args }];
      // SAFETY: each library gets its own spelling of EVAL.
      return client.eval(...(spelt as never));
    },
  };
}
