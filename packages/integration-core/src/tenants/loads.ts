import type { Deadline } from "../time/deadline.js";

// A load that was given up may still answer, and be the only one with a usable token. It gets this many bounds in all.
const BOUNDS_REMEMBERED = 10;

/** Loads a tenant. `mayKeep` says, when the result is there, whether it is still wanted; it is true at most once. */
type Load<T> = (mayKeep: () => boolean) => Promise<T>;

interface Running<T> {
  readonly result: Promise<T>;
  readonly number: number;
  readonly givesUpAt: number;
}

interface Loading<T> {
  /** Loads are numbered as they start. */
  started: number;
  /** Those up to this number are outdated: a later one was kept, or the tenant was forgotten. */
  outdated: number;
  unsettled: number;
  running: Running<T> | undefined;
  readonly expiry: NodeJS.Timeout;
}

/** Runs one load at a time for each tenant, since a load may spend a refresh token. It goes on when its callers leave. */
export class Loads<T> {
  readonly #boundMs: number;
  readonly #byTenant = new Map<string, Loading<T>>();

  constructor(boundMs: number) {
    this.#boundMs = boundMs;
  }

  /** Waits for the running load, or starts one. `loaded` gives the tenant if there is no need any more. */
  async wait(id: string, deadline: Deadline, load: Load<T>, loaded: () => T | undefined): Promise<T> {
    for (;;) {
      const loading = this.#byTenant.get(id);
      const running = loading?.running;
      const patienceMs = (running?.givesUpAt ?? 0) - performance.now();
      if (!running || patienceMs <= 0) return deadline.wait(this.#start(id, load));

      // A load from before `forget` has old options, but must still end before the next begins.
      const isOutdated = running.number <= loading.outdated;
      const ended = isOutdated ? running.result.then(nothing, nothing) : running.result;
      const value = (await deadline.waitAtMost(patienceMs, ended)) ?? loaded();
      if (value !== undefined) return value;
    }
  }

  /** What is being loaded now will serve only the calls that already wait for it. */
  outdate(id: string): void {
    const loading = this.#byTenant.get(id);
    if (loading) loading.outdated = loading.started;
  }

  outdateAll(): void {
    for (const id of this.#byTenant.keys()) this.outdate(id);
  }

  #start(id: string, load: Load<T>): Promise<T> {
    const loading = this.#byTenant.get(id) ?? this.#open(id);
    const number = ++loading.started;
    const result = load(() => {
      const isWanted = number > loading.outdated;
      if (isWanted) loading.outdated = number;
      return isWanted;
    });
    const running = { result, number, givesUpAt: performance.now() + this.#boundMs };
    const settled = (): void => {
      if (loading.running === running) loading.running = undefined;
      if (--loading.unsettled === 0) this.#close(id, loading);
    };
    loading.running = running;
    loading.unsettled++;
    loading.expiry.refresh();
    result.then(settled, settled);
    return result;
  }

  #open(id: string): Loading<T> {
    const rememberMs = Math.min(2 ** 31 - 1, this.#boundMs * BOUNDS_REMEMBERED);
    const expiry = setTimeout(() => this.#close(id, loading), rememberMs).unref();
    const loading: Loading<T> = { started: 0, outdated: 0, unsettled: 0, running: undefined, expiry };
    this.#byTenant.set(id, loading);
    return loading;
  }

  #close(id: string, loading: Loading<T>): void {
    clearTimeout(loading.expiry);
    loading.outdated = loading.started;
    if (this.#byTenant.get(id) === loading) this.#byTenant.delete(id);
  }
}

const nothing = (): undefined => undefined;
