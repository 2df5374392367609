import type { Emit } from "../contract/events.js";
import { STORE_DOWN, StoreHealth } from "./store-health.js";

// Kept by store, so that clients which share one do not each pay to learn that it is down.
const healthOf = new WeakMap<object, StoreHealth>();

/** Uses a remote store without ever failing a call: while it is slow or down, requests get `STORE_DOWN` at once. */
export class GuardedStore<S extends object> {
  readonly #store: S;
  readonly #role: "limits" | "cache";
  readonly #health: StoreHealth;
  #reportedDown = false;

  constructor(store: S, role: "limits" | "cache") {
    this.#store = store;
    this.#role = role;
    this.#health = healthOf.get(store) ?? new StoreHealth();
    healthOf.set(store, this.#health);
  }

  get isDown(): boolean {
    return this.#health.isDown;
  }

  async use<T>(request: (store: S) => T | Promise<T>, emit: Emit): Promise<T | typeof STORE_DOWN> {
    if (!this.isDown) return this.insist(request, emit);
    this.#report(emit);
    if (this.#health.takeProbe()) void this.insist(request, emit);
    return STORE_DOWN;
  }

  /** Asks even a store that is down. */
  async insist<T>(request: (store: S) => T | Promise<T>, emit: Emit): Promise<T | typeof STORE_DOWN> {
    const answer = await this.#health.watch(() => request(this.#store));
    this.#report(emit);
    return answer;
  }

  #report(emit: Emit): void {
    if (this.#reportedDown === this.isDown) return;
    this.#reportedDown = this.isDown;
    emit({ type: "store", store: this.#role, state: this.isDown ? "down" : "up" });
  }
}
