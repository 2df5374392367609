import type { Call } from "../contract/call.js";
import { Halt, type Failure } from "../errors/failure.js";

const OUTAGE_KINDS = new Set(["Unavailable", "Network", "Timeout"]);

/** Stops calling a vendor that keeps failing, and lets one probe through after each cool-down. Its settings are the call's. */
export class Breaker {
  #failuresInARow = 0;
  #openUntil: number | undefined;
  #probing = false;

  get isOpen(): boolean {
    return this.#openUntil !== undefined;
  }

  get hasSeenFailures(): boolean {
    return this.#failuresInARow > 0;
  }

  /** Throws while no attempt may start. */
  check({ policy }: Call): void {
    if (this.#openUntil === undefined) return;
    const waitMs = Math.ceil(this.#openUntil - performance.now());
    if (waitMs <= 0 && !this.#probing) return;
    throw new Halt({
      kind: "Unavailable",
      code: "CircuitOpen",
      retryAfterMs: waitMs > 0 ? waitMs : policy.breaker?.coolDownMs,
      message: "the breaker is open after repeated failures.",
    });
  }

  /** `check`, for an attempt that starts now. Returns whether it is the probe. */
  admit(call: Call): boolean {
    this.check(call);
    if (!this.isOpen) return false;
    this.#probing = true;
    call.history.emit({ type: "breaker", state: "half-open" });
    return true;
  }

  record({ policy, history }: Call, isProbe: boolean, failure: Failure | undefined): void {
    // An attempt from before the breaker opened says nothing about now.
    if (!policy.breaker || (this.isOpen && !isProbe)) return;
    this.#probing = false;
    if (failure?.byCaller) return;

    if (failure && OUTAGE_KINDS.has(failure.kind)) {
      if (++this.#failuresInARow < policy.breaker.failures && !isProbe) return;
      this.#openUntil = performance.now() + policy.breaker.coolDownMs;
      history.emit({ type: "breaker", state: "open" });
    } else if (!failure || failure.status !== undefined) {
      this.#failuresInARow = 0;
      this.#openUntil = undefined;
      if (isProbe) history.emit({ type: "breaker", state: "closed" });
    }
  }
}
