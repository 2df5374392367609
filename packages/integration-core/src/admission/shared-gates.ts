import type { Call } from "../contract/call.js";
import type { RateLimitStore } from "../contract/policy.js";
import { GuardedStore } from "../stores/guarded-store.js";

const asWait = (answer: unknown): number => (Number.isFinite(answer) ? Math.max(0, Math.ceil(Number(answer))) : 0);

/** The gates in `policy.limits`, which other workers close too. */
export class SharedGates {
  readonly #store: GuardedStore<RateLimitStore>;

  constructor(store: RateLimitStore) {
    this.#store = new GuardedStore(store, "limits");
  }

  /** Those of `keys` that are closed, each with its wait. */
  async closedAmong(keys: readonly string[], { deadline, history }: Call): Promise<(readonly [string, number])[]> {
    const waitOf = async (some: readonly string[]): Promise<number> =>
      asWait(await this.#store.use((store) => store.waitMs(some), history.emit));
    const longest = asWait(await deadline.waitIfTime(waitOf(keys)));
    if (longest === 0) return [];
    // The store gives only the longest wait, and an open scope must not be held up for it.
    const waits = keys.length > 1 ? await deadline.waitIfTime(Promise.all(keys.map((key) => waitOf([key])))) : [];
    const closed = keys.map((key, index) => [key, waits?.[index] ?? 0] as const).filter(([, ms]) => ms > 0);
    return closed.length > 0 ? closed : keys.slice(0, 1).map((key) => [key, longest]);
  }

  async close(key: string, ms: number, { deadline, history }: Call): Promise<void> {
    await deadline.linger(this.#store.use((store) => store.close(key, ms), history.emit));
  }
}
