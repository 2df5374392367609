import type { Emit } from "../contract/events.js";
import type { ResolvedPolicy } from "../contract/resolve-policy.js";
import { Halt, type Failure } from "../errors/failure.js";

const OUTAGE_KINDS = new Set(["Unavailable", "Network", "Timeout"]);

/** Stops calling a vendor that keeps failing, and lets one probe through after each cool-down. */
export class Breaker {
  readonly #policy: NonNullable<ResolvedPolicy["breaker"]>;
  #failuresInARow = 0;
  #openUntil: number | undefined;
  #probing = false;

  constructor(policy: NonNullable<ResolvedPolicy["breaker"]>) {
    this.#policy = policy;
  }

  get isOpen(): boolean {
    return this.#openUntil !== undefined;
  }

  /** Throws while the breaker is open. Returns whether this attempt is the probe. */
  admit(emit: Emit): boolean {
    if (this.#openUntil === undefined) return false;
    const waitMs = Math.ceil(this.#openUntil - performance.now());
    if (waitMs > 0 || this.#probing) {
      const retryAfterMs = waitMs > 0 ? waitMs : this.#policy.coolDownMs;
      throw new Halt({
        kind: "Unavailable",
        code: "CircuitOpen",
        retryAfterMs,
        message: "the breaker is open after repeated failures.",
      });
    }
    this.#probing = true;
    emit({ type: "breaker", state: "half-open" });
    return true;
  }

  record(isProbe: boolean, failure: Failure | undefined, answered: boolean, emit: Emit): void {
    if (isProbe) this.#probing = false;
    // An attempt from before the breaker opened says nothing about now.
    else if (this.isOpen) return;

    if (failure && OUTAGE_KINDS.has(failure.kind) && !failure.byCaller) {
      if (++this.#failuresInARow < this.#policy.failures) return;
      this.#openUntil = performance.now() + this.#policy.coolDownMs;
      emit({ type: "breaker", state: "open" });
    } else if (!failure || (answered && !failure.byCaller)) {
      this.#failuresInARow = 0;
      this.#openUntil = undefined;
      if (isProbe) emit({ type: "breaker", state: "closed" });
    }
  }
}
