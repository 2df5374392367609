import type { Emit } from "../contract/events.js";

const PATIENCE_MS = 200;
const PROBE_EVERY_MS = 1_000;

export const STORE_DOWN: unique symbol = Symbol("store down");

interface Health {
  down: boolean;
  probeAt: number;
}

// Kept by store, so that clients which share one do not each pay to learn that it is down.
const healthOf = new WeakMap<object, Health>();

/** Uses a remote store without ever failing a call: while it is slow or down, requests get `STORE_DOWN` at once. */
export class GuardedStore<S extends object> {
  readonly #store: S;
  readonly #role: "limits" | "cache";
  readonly #health: Health;
  #reportedDown = false;

  constructor(store: S, role: "limits" | "cache") {
    this.#store = store;
    this.#role = role;
    this.#health = healthOf.get(store) ?? { down: false, probeAt: 0 };
    healthOf.set(store, this.#health);
  }

  async use<T>(request: (store: S) => T | Promise<T>, emit: Emit): Promise<T | typeof STORE_DOWN> {
    const health = this.#health;
    if (!health.down) return this.#ask(request, emit, false);
    this.#report(emit);
    if (performance.now() >= health.probeAt) {
      health.probeAt = performance.now() + PROBE_EVERY_MS;
      void this.#ask(request, emit, true);
    }
    return STORE_DOWN;
  }

  async #ask<T>(request: (store: S) => T | Promise<T>, emit: Emit, isProbe: boolean): Promise<T | typeof STORE_DOWN> {
    let timer: NodeJS.Timeout | undefined;
    const answer = await new Promise<T | typeof STORE_DOWN>((resolve, reject) => {
      // After a busy spell timers run before sockets are read, so give a waiting reply its turn.
      timer = setTimeout(() => setImmediate(resolve, STORE_DOWN), PATIENCE_MS);
      if (isProbe) timer.unref();
      Promise.resolve(request(this.#store)).then(resolve, reject);
    }).catch((): typeof STORE_DOWN => STORE_DOWN);
    clearTimeout(timer);

    if (answer === STORE_DOWN) Object.assign(this.#health, { down: true, probeAt: performance.now() + PROBE_EVERY_MS });
    else if (isProbe) this.#health.down = false;
    this.#report(emit);
    return answer;
  }

  #report(emit: Emit): void {
    if (this.#reportedDown === this.#health.down) return;
    this.#reportedDown = this.#health.down;
    emit({ type: "store", store: this.#role, state: this.#health.down ? "down" : "up" });
  }
}
