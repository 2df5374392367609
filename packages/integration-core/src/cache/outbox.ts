import type { Emit } from "../contract/events.js";
import type { CacheStore } from "../contract/policy.js";
import type { GuardedStore } from "../stores/guarded-store.js";
import { STORE_DOWN } from "../stores/store-health.js";

const RESEND_EVERY_MS = 500;

type Write = (store: CacheStore) => Promise<unknown>;

interface Letter {
  readonly write: Write;
  readonly emit: Emit;
  /** By then all that it would void has expired. */
  readonly expiresAt: number;
}

/** Refusals that the store has not confirmed. They are sent again until it has, or other workers would never learn of them. */
export class Outbox {
  readonly #store: GuardedStore<CacheStore>;
  readonly #letters = new Map<string, Letter>();
  #isResending = false;

  constructor(store: GuardedStore<CacheStore>) {
    this.#store = store;
  }

  get size(): number {
    return this.#letters.size;
  }

  has(key: string): boolean {
    return this.#letters.has(key);
  }

  async post(key: string, write: Write, ttlMs: number, emit: Emit): Promise<void> {
    const letter = { write, emit, expiresAt: performance.now() + ttlMs };
    const isRepeat = this.#letters.has(key);
    this.#letters.set(key, letter);
    if (!this.#store.isDown) return this.#send(key, letter);
    // It waits in the client's own queue, and so lands as soon as a pause ends.
    if (!isRepeat) void this.#send(key, letter);
  }

  async #send(key: string, letter: Letter): Promise<void> {
    const answer = await this.#store.insist(letter.write, letter.emit);
    if (answer !== STORE_DOWN && this.#letters.get(key) === letter) this.#letters.delete(key);
    if (this.#letters.has(key) && !this.#isResending) this.#resendLater();
  }

  /** One at a time, so that a store that is still down gets one request. */
  async #resend(): Promise<void> {
    for (const [key, letter] of this.#letters) {
      if (letter.expiresAt <= performance.now()) this.#letters.delete(key);
      else await this.#send(key, letter);
      if (this.#letters.get(key) === letter) break;
    }
    this.#isResending = false;
    if (this.#letters.size > 0) this.#resendLater();
  }

  #resendLater(): void {
    this.#isResending = true;
    setTimeout(() => void this.#resend(), RESEND_EVERY_MS).unref();
  }
}
