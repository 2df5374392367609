import type { Emit } from "../contract/events.js";
import type { RateLimitStore } from "../contract/policy.js";
import { Halt } from "../errors/failure.js";
import { GuardedStore } from "../stores/guarded-store.js";
import { memoryLimits } from "../stores/memory-limits.js";
import type { Deadline } from "../time/deadline.js";

const RAMP_MS = 50;

// The braces keep one credential's keys in one Redis Cluster slot.
const keyOf = (owner: string, scope: string): string => `{${owner}}:${scope}`;

/** Keeps calls from being sent while their rate-limit scope is closed. `owner` is the hash of a credential. */
export class Gate {
  readonly #local = memoryLimits();
  readonly #shared: GuardedStore<RateLimitStore> | undefined;
  readonly #queues = new Map<string, { waiting: number }>();

  constructor(shared: RateLimitStore | undefined) {
    this.#shared = shared && new GuardedStore(shared, "limits");
  }

  /** True when no call needs to ask. */
  get isIdle(): boolean {
    return !this.#shared && this.#local.size === 0;
  }

  async close(owner: string, scope: string, ms: number, emit: Emit): Promise<void> {
    const key = keyOf(owner, scope);
    const wasOpen = this.#local.waitMs([key]) === 0;
    this.#local.close(key, ms);
    if (wasOpen) emit({ type: "gate", state: "closed", scope, waitMs: ms });
    await this.#shared?.use((store) => store.close(key, ms), emit);
  }

  /** Returns once every scope is open. Throws `RateLimited` at once if that will be after the deadline. */
  async pass(owner: string, scopes: readonly string[], deadline: Deadline, emit: Emit): Promise<void> {
    const [scope] = scopes;
    if (scope === undefined) return;
    const keys = scopes.map((each) => keyOf(owner, each));
    let wasFirst = false;
    for (let waitMs; (waitMs = await this.#waitMs(keys, deadline, emit)) > 0;) {
      if (waitMs >= deadline.remainingMs) {
        throw new Halt({
          kind: "RateLimited",
          retryAfterMs: waitMs,
          message: `not sent, because a rate limit holds for another ${waitMs} ms.`,
        });
      }
      emit({ type: "gate", state: "waiting", scope, waitMs });
      wasFirst = await this.#queue(keyOf(owner, scope), waitMs, deadline);
    }
    if (wasFirst) emit({ type: "gate", state: "open", scope, waitMs: 0 });
  }

  async #waitMs(keys: readonly string[], deadline: Deadline, emit: Emit): Promise<number> {
    const local = this.#local.waitMs(keys);
    if (local > 0 || !this.#shared) return local;
    const shared = await deadline.waitIfTime(this.#shared.use((store) => store.waitMs(keys), emit));
    // The gate may have closed here while the store was answering.
    return Math.max(
      this.#local.waitMs(keys),
      typeof shared === "number" && Number.isFinite(shared) ? Math.ceil(shared) : 0,
    );
  }

  /** Waiters leave at a rising rate, so a vendor that still refuses closes the gate on the rest. */
  async #queue(key: string, waitMs: number, deadline: Deadline): Promise<boolean> {
    const queue = this.#queues.get(key) ?? { waiting: 0 };
    this.#queues.set(key, queue);
    const place = queue.waiting++;
    const stagger = RAMP_MS * (Math.sqrt(place) + Math.random() / 2);
    const room = (deadline.remainingMs - waitMs) / 2;
    try {
      await deadline.sleep(waitMs + (stagger < room ? stagger : Math.random() * room));
      return place === 0;
    } finally {
      if (--queue.waiting === 0) this.#queues.delete(key);
    }
  }
}
