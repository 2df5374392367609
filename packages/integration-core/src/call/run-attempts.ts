import { failureOf } from "../errors/failure-of.js";
import { Halt, type Failure } from "../errors/failure.js";
import { KIND_TABLE } from "../errors/kind-table.js";
import { backoff } from "../retry/backoff.js";
import type { Planned } from "./call.js";
import { RunningAttempt } from "./running-attempt.js";

export const isTransient = (failure: Failure): boolean => failure.transient ?? KIND_TABLE[failure.kind].transient;

/** Whether sending again can duplicate nothing. */
export function maySendAgain({ call, plan }: Planned<unknown>): boolean {
  return !call.last?.unrepeatable && (call.outcome === "not-applied" || call.effectOf(plan) !== "write");
}

interface AttemptOptions {
  readonly cached?: unknown;
  /** Replaces the limit on each attempt. */
  readonly limitMs?: number;
}

/** Gate, attempt, classify, retry. Gives the value, or throws a `Halt` with the last failure. */
export async function runAttempts<T>(planned: Planned<T>, { cached, limitMs }: AttemptOptions = {}): Promise<T> {
  const { call, session, plan, deadline } = planned;
  const { gate, policy } = call.runtime;
  const effect = call.effectOf(plan);
  const breaker = plan.pastBreaker ? undefined : session.breaker;
  limitMs ??= effect === "write" || call.options.timeoutMs !== undefined ? Infinity : policy.attemptTimeoutMs;
  let failure: Failure | undefined;
  let healed = false;
  session.budget.noteCall();

  for (let tries = 1; ; tries++) {
    let isProbe = false;
    try {
      if (plan.scopes && !gate.isIdle)
        await gate.pass(session.owner(plan.credential), plan.scopes, deadline, call.emit);
      deadline.check();
      isProbe = breaker?.admit(call.emit) ?? false;
    } catch (refusal) {
      // The vendor's own answer says more than our refusal to ask again.
      throw failure && !deadline.stopped ? new Halt(failure) : refusal;
    }

    const attempt = new RunningAttempt(planned, limitMs, cached);
    call.last = attempt;
    call.attempts++;
    if (effect !== "read") session.writes++;
    try {
      const value = await attempt.run();
      breaker?.record(isProbe, undefined, true, call.emit);
      session.budget.noteSuccess();
      if (attempt.closes) await closeGate(planned, attempt.closes.scope, attempt.closes.ms);
      return value;
    } catch (thrown) {
      failure = failureOf(thrown);
    } finally {
      if (effect !== "read") session.writes++;
    }

    if (effect !== "read" && failure.outcome === "unknown") call.outcome = "unknown";
    if (
      !attempt.sent &&
      (failure.kind === "InvalidRequest" || failure.kind === "MissingIntegration") &&
      !failure.status
    )
      call.attempts--;
    breaker?.record(isProbe, failure, failure.status !== undefined, call.emit);
    const gated = await noteRateLimit(planned, failure);

    if (!healed && !deadline.stopped && plan.heal?.(failure, attempt) && maySendAgain(planned)) {
      healed = true;
      tries--;
      announceRetry(planned, failure, 0);
      continue;
    }
    const waitMs = failure.retryAfterMs || backoff(policy.retry, tries);
    const worthIt =
      isTransient(failure) && tries < policy.retry.attempts && !deadline.stopped && waitMs < deadline.remainingMs;
    // The gate already paces a retry that waits at it, so that one needs no budget.
    if (!worthIt || !maySendAgain(planned) || breaker?.isOpen || !(gated || session.budget.spend()))
      throw new Halt(failure);
    announceRetry(planned, failure, waitMs);
    if (!gated) await deadline.sleep(waitMs);
  }
}

function announceRetry({ call }: Planned<unknown>, failure: Failure, waitMs: number): void {
  if (call.runtime.policy.onEvent)
    call.emit({ type: "retry", attempt: call.attempts, waitMs, error: call.toError(failure) });
}

/** Closes the gate if the vendor named a wait. True when a retry of this call will wait there. */
async function noteRateLimit(planned: Planned<unknown>, failure: Failure): Promise<boolean> {
  const scopes = planned.plan.scopes ?? [];
  const scope = failure.scope ?? scopes[0];
  if (failure.kind !== "RateLimited" || !failure.retryAfterMs || scope === undefined) return false;
  await closeGate(planned, scope, failure.retryAfterMs);
  return scopes.includes(scope);
}

async function closeGate(
  { call, session, plan, deadline }: Planned<unknown>,
  scope: string,
  ms: number,
): Promise<void> {
  await deadline.linger(call.runtime.gate.close(session.owner(plan.credential), scope, ms, call.emit));
}
