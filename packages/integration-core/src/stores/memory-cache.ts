import type { CacheStore } from "../contract/policy.js";
import { positive } from "../contract/resolve-policy.js";
import { Lru } from "./lru.js";

const BYTES_PER_CHARACTER = 2;
const BYTES_PER_ENTRY = 160;

/** About the bytes that an entry takes. */
export const weightOf = (key: string, value: string): number =>
  (key.length + value.length) * BYTES_PER_CHARACTER + BYTES_PER_ENTRY;

export interface MemoryCache extends CacheStore {
  get(key: string): string | undefined;
  set(key: string, value: string, ttlMs: number): void;
  delete(key: string): void;
}

/** Cached replies in this process, 32 MiB unless told otherwise. Give one to several clients as `policy.cache.store` to share it. */
export function memoryCache(options: { readonly maxBytes?: number | undefined } = {}): MemoryCache {
  const entries = new Lru<{ readonly value: string; readonly expiresAt: number }>(
    positive(32 * 2 ** 20)(options.maxBytes, "maxBytes"),
  );
  return {
    get(key) {
      const entry = entries.get(key);
      if (entry && entry.expiresAt > performance.now()) return entry.value;
      entries.delete(key);
      return undefined;
    },
    set(key, value, ttlMs) {
      entries.set(key, { value, expiresAt: performance.now() + ttlMs }, weightOf(key, value));
    },
    delete: (key) => entries.delete(key),
  };
}
