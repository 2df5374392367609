import type { RateLimitStore } from "../contract/policy.js";
import { memoryLimits } from "../stores/memory-limits.js";
import { CredentialState } from "./credential-state.js";

const FIRST_SWEEP_AT = 256;
const MAX_IDLE = 25_000;

const byStore = new WeakMap<RateLimitStore, CredentialStates>();

/** The credentials of a client or a pool, or of all those that share a `limits` store. */
export class CredentialStates {
  readonly #closedGates = memoryLimits();
  #states = new Map<string, CredentialState>();
  #sweepAt = FIRST_SWEEP_AT;

  static for(limits: RateLimitStore | undefined): CredentialStates {
    const states = (limits && byStore.get(limits)) ?? new CredentialStates();
    if (limits) byStore.set(limits, states);
    return states;
  }

  /** `formerId` is the tenant's credential before a reload. Count the call in `calls` at once, or the state may be dropped. */
  get(id: string, tenant: string | undefined, formerId: string | undefined): CredentialState {
    const known = this.#states.get(id);
    if (known) {
      if (known.tenant !== tenant) known.tenant = undefined;
      return known;
    }
    const former = formerId === undefined ? undefined : this.#states.get(formerId);
    const state = new CredentialState(this.#closedGates, tenant, former?.tenant === tenant ? former : undefined);
    if (this.#states.size >= this.#sweepAt) this.#sweep();
    this.#states.set(id, state);
    return state;
  }

  /** Drops those that are as good as new, and the oldest of the other idle ones. */
  #sweep(): void {
    const all = [...this.#states];
    const remembered = all.filter(([, state]) => !state.isInUse && state.remembersAnything).slice(-MAX_IDLE);
    this.#states = new Map([...remembered, ...all.filter(([, state]) => state.isInUse)]);
    this.#sweepAt = Math.max(FIRST_SWEEP_AT, this.#states.size * 2);
  }
}
