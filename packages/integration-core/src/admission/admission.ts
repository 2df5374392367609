import type { Call, Stage } from "../contract/call.js";
import type { RateLimitStore } from "../contract/policy.js";
import { failureOf } from "../errors/failure-of.js";
import type { Failure } from "../errors/failure.js";
import type { Breaker } from "./breaker.js";
import { gateKey } from "./gate-key.js";
import type { Line } from "./line.js";
import { SharedGates } from "./shared-gates.js";
import { Turn } from "./turn.js";

export interface AdmissionState {
  readonly line: Line;
  readonly breaker: Breaker;
}

type Closing = { readonly scope: string; readonly ms: number } | undefined;

/** Only a wait that the vendor named closes a gate. */
function closingFor({ plan }: Call, failure: Failure): Closing {
  const scope = failure.scope ?? plan.scopes?.[0];
  const ms = failure.kind === "RateLimited" && failure.retryAfterMs;
  return ms && scope !== undefined ? { scope, ms } : undefined;
}

/** Lets an attempt start only when it has a slot, its gates are open and the breaker is closed. Then it updates those. */
export function admission(limits: RateLimitStore | undefined): Stage<AdmissionState> {
  const shared = limits && new SharedGates(limits);

  /** Closes the gate before the slot goes to the next waiter. Gives a promise if the store has to be told. */
  function endTurn(
    call: Call<AdmissionState>,
    turn: Turn,
    closing: Closing,
    wasAnswered: boolean,
  ): Promise<void> | undefined {
    if (!closing) {
      turn.end(wasAnswered);
      return undefined;
    }
    const key = gateKey(call.credentialId, closing.scope);
    const wasOpen = call.credential.line.close(key, closing.ms);
    turn.end(false);
    if (wasOpen) call.history.emit({ type: "gate", state: "closed", scope: closing.scope, waitMs: closing.ms });
    return shared?.close(key, closing.ms, call);
  }

  return async (call, next) => {
    const { plan, deadline, history } = call;
    if (plan.line === "none") return next(call);
    const breaker = plan.pastBreaker || !call.policy.breaker ? undefined : call.credential.breaker;
    breaker?.check(call);

    const turn = new Turn(call, call.credential.line);
    let isProbe: boolean;
    try {
      const waiting = turn.take(shared);
      if (waiting) await waiting;
      deadline.check();
      isProbe = breaker?.admit(call) ?? false;
    } catch (refusal) {
      turn.end(false);
      throw refusal;
    }

    let value: unknown;
    try {
      turn.start();
      value = await next({ ...call, slot: turn });
    } catch (thrown) {
      const failure = failureOf(thrown);
      const closing = closingFor(call, failure);
      // The line took some of its time, so running out of the rest says nothing about the vendor.
      const ranOutAfterWait = history.waitedMs > 0 && deadline.stopped !== undefined;
      breaker?.record(call, isProbe, ranOutAfterWait ? { ...failure, byCaller: true } : failure);
      const waitsAtGate = closing !== undefined && plan.scopes?.includes(closing.scope);
      history.heldBy = waitsAtGate ? "gate" : undefined;
      if (breaker?.isOpen) history.heldBy = "breaker";
      await endTurn(call, turn, closing, failure.status !== undefined && failure.kind !== "RateLimited");
      throw thrown;
    }
    breaker?.record(call, isProbe, undefined);
    const telling = endTurn(call, turn, history.last?.closes, true);
    if (telling) await telling;
    return value;
  };
}
