import type { Emit } from "../contract/events.js";
import type { CacheStore } from "../contract/policy.js";
import { GuardedStore, STORE_DOWN } from "../stores/guarded-store.js";
import { memoryCache, type MemoryCache } from "../stores/memory-cache.js";

/** The shared store while it answers, and this process's own copy while it does not. */
export class LayeredStore {
  readonly local: MemoryCache;
  readonly #shared: GuardedStore<CacheStore> | undefined;

  constructor(maxBytes: number, shared: CacheStore | undefined) {
    this.local = memoryCache({ maxBytes });
    this.#shared = shared && new GuardedStore(shared, "cache");
  }

  async get(key: string, emit: Emit): Promise<string | undefined> {
    const answer = this.#shared ? await this.#shared.use((store) => store.get(key), emit) : STORE_DOWN;
    if (answer === STORE_DOWN) return this.local.get(key);
    return typeof answer === "string" ? answer : undefined;
  }

  async set(key: string, value: string, ttlMs: number, emit: Emit): Promise<void> {
    this.local.set(key, value, ttlMs);
    await this.#shared?.use((store) => store.set(key, value, ttlMs), emit);
  }

  async delete(key: string, emit: Emit): Promise<void> {
    this.local.delete(key);
    await this.#shared?.use((store) => store.delete(key), emit);
  }
}
