import type { Call, Next, Stage } from "../contract/call.js";
import { failureOf } from "../errors/failure-of.js";
import { Halt, isTransient, type Failure } from "../errors/failure.js";
import { backoff } from "./backoff.js";
import type { RetryBudget } from "./retry-budget.js";
import { WriteOrder, type OrderedWrite } from "./write-order.js";

export interface RetryState {
  readonly budget: RetryBudget;
}

const NOT_READY: Failure = {
  kind: "HttpException",
  code: "NotReady",
  transient: true,
  message: "the answer is not ready yet.",
};

/** Whether sending again can duplicate nothing. */
export function maySendAgain({ history, effect }: Call): boolean {
  return !history.last?.unrepeatable && (history.outcome === "not-applied" || effect !== "write");
}

function superseded(failure: Failure | undefined): Halt {
  const reason = "It was not sent again, because this client has since sent a newer write to the same target.";
  return new Halt({
    ...(failure ?? { kind: "Conflict" }),
    message: `${failure?.message ?? "the credential was replaced."} ${reason}`,
    details: { ...failure?.details, superseded: true },
  });
}

function announce({ policy, history }: Call, failure: Failure, waitMs: number): void {
  if (policy.onEvent)
    history.emit({ type: "retry", attempt: history.attempts, waitMs, error: history.toError(failure) });
}

/** The wait before try number `tries + 1`, or `undefined` if there is to be none. */
function waitBeforeRetry(call: Call, failure: Failure, tries: number): number | undefined {
  const { policy, deadline, history } = call;
  if (!isTransient(failure) || tries >= policy.retry.attempts || history.heldBy === "breaker") return undefined;
  const waitMs = failure.retryAfterMs || backoff(policy.retry, tries);
  return !deadline.stopped && waitMs < deadline.remainingMs && maySendAgain(call) ? waitMs : undefined;
}

async function withRetries<S extends RetryState>(
  call: Call<S>,
  next: Next<S>,
  write: OrderedWrite | undefined,
  firstTry = 1,
): Promise<unknown> {
  const { plan, deadline, history } = call;
  const { budget } = call.credential;
  let failure: Failure | undefined;
  let dropped: Halt | undefined;
  let hasHealed = false;
  const beforeAttempt = (): void => {
    if (history.last && write?.isSuperseded()) throw (dropped = superseded(failure));
    write?.sending();
  };

  budget.noteCall();
  for (let tries = firstTry; ;) {
    const previous = history.last;
    try {
      const value = await next(write ? { ...call, beforeAttempt } : call);
      write?.settled(true);
      budget.noteSuccess();
      return value;
    } catch (thrown) {
      // No attempt was made. The vendor's own answer then says more than our refusal to ask again.
      if (history.last === previous) throw failure && !deadline.stopped && !dropped ? new Halt(failure) : thrown;
      failure = failureOf(thrown);
      write?.settled(failure.outcome === "unknown");
    }

    const { last } = history;
    const mayResend = last !== undefined && !deadline.stopped;
    const cureMs = mayResend && maySendAgain(call) ? plan.resendAfterMs?.(failure, last) : undefined;
    if (cureMs !== undefined) {
      const pauseMs = Math.min(cureMs, deadline.remainingMs / 2);
      announce(call, failure, pauseMs);
      await deadline.sleep(pauseMs);
      continue;
    }
    if (mayResend && !hasHealed && plan.heal?.(failure, last) && maySendAgain(call)) {
      hasHealed = true;
      announce(call, failure, 0);
      continue;
    }
    const waitMs = waitBeforeRetry(call, failure, tries++);
    if (waitMs === undefined) throw new Halt(failure);
    if (write?.isSuperseded()) throw superseded(failure);
    // The gate already paces a retry that waits at it, so that one needs no budget and no sleep.
    const waitsAtGate = history.heldBy === "gate";
    if (!waitsAtGate && !budget.spend()) throw new Halt(failure);
    announce(call, failure, waitMs);
    if (!waitsAtGate) await deadline.sleep(waitMs);
  }
}

/** Asks again while the vendor says that it is still at work. If asking fails for a passing reason, its last answer stands. */
async function untilFinished<S extends RetryState>(call: Call<S>, next: Next<S>): Promise<unknown> {
  const { plan, policy, deadline } = call;
  let value = await withRetries(call, next, undefined);
  for (let tries = 1; plan.isUnfinished?.(value) && call.history.attempts < policy.retry.attempts; tries++) {
    const waitMs = backoff(policy.retry, tries);
    if (waitMs >= deadline.remainingMs) break;
    announce(call, NOT_READY, waitMs);
    try {
      await deadline.sleep(waitMs);
      value = await withRetries(call, next, undefined, call.history.attempts + 1);
    } catch (thrown) {
      if (isTransient(failureOf(thrown))) break;
      throw thrown;
    }
  }
  return value;
}

/** Repeats an attempt that failed, where that may help and can do no harm. */
export function retry(): Stage<RetryState> {
  const writes = new WriteOrder();
  return (call, next) =>
    call.plan.isUnfinished && call.effect === "read"
      ? untilFinished(call, next)
      : withRetries(call, next, writes.follow(call));
}
