import { Breaker } from "../admission/breaker.js";
import { Line } from "../admission/line.js";
import { Generation } from "../cache/generation.js";
import { RetryBudget } from "../retry/retry-budget.js";
import type { MemoryLimits } from "../stores/memory-limits.js";

/** All that belongs to one credential. Each stage sees only its own part. */
export class CredentialState {
  /** With its gates. */
  readonly line: Line;
  readonly breaker: Breaker;
  readonly budget: RetryBudget;
  readonly generation: Generation = new Generation();
  /** The tenant that uses it, if only one does. */
  tenant: string | undefined;
  /** Unfinished calls. */
  calls = 0;

  /** `rotated` is the state of the token that this one replaces. Closed gates and saved replies stay with that token. */
  constructor(closedGates: MemoryLimits, tenant: string | undefined, rotated: CredentialState | undefined) {
    this.tenant = tenant;
    this.line = rotated?.line ?? new Line(closedGates);
    this.breaker = rotated?.breaker ?? new Breaker();
    this.budget = rotated?.budget ?? new RetryBudget();
  }

  get isInUse(): boolean {
    return this.calls > 0 || !this.line.isIdle;
  }

  /** Whether a new one would behave differently. */
  get remembersAnything(): boolean {
    return this.breaker.hasSeenFailures || !this.budget.isFull || this.generation.neededUntil > performance.now();
  }
}
