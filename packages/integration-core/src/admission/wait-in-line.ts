import type { Call } from "../contract/call.js";
import { haltedWith } from "../errors/failure-of.js";
import { Halt } from "../errors/failure.js";
import { scopeOf } from "./gate-key.js";
import type { Line } from "./line.js";
import type { Place } from "./place.js";

// However slow the latest requests were, a call is sent if this much of the time that it waited is left.
const SHARE_OF_WAIT = 1 / 8;

function gateClosed(waitMs: number): Halt {
  return new Halt({
    kind: "RateLimited",
    retryAfterMs: waitMs,
    message: `not sent, because a rate limit holds for another ${waitMs} ms. To wait for it, give the call a longer timeoutMs.`,
  });
}

function checkRoom(line: Line, { policy, history }: Call): void {
  // A retry already has its place.
  if (line.waiting < policy.maxWaiting || history.attempts > 0) return;
  throw new Halt({
    kind: "RateLimited",
    code: "QueueFull",
    message: `not sent, because ${line.waiting} calls are waiting already. Start fewer at once, or raise policy.maxWaiting.`,
  });
}

/**
 * Waits until `place` has its slot, or throws a `Halt`. Either way the caller must then `leave` the line.
 * `slotAdvice` says what a slot is, and how to get more.
 */
export async function waitInLine(line: Line, place: Place, call: Call, slotAdvice: () => string): Promise<void> {
  const { deadline, history, plan } = call;
  const closedMs = line.closedMs(place.keys);
  if (closedMs > 0 && closedMs >= deadline.remainingMs) throw gateClosed(closedMs);
  checkRoom(line, call);

  const startedAt = performance.now();
  const ahead = line.waiting;
  const firstGate = line.gateBefore(place);
  const admitted = new Promise<string | undefined>((resolve, reject) => {
    place.onAdmit = resolve;
    place.onRefuse = (waitMs) => reject(gateClosed(waitMs));
  });
  const waitingFor = (): string => {
    const gate = line.gateBefore(place) ?? firstGate;
    const what =
      gate === undefined
        ? slotAdvice()
        : `its turn after a rate limit on "${scopeOf(gate)}". Make fewer such calls, or allow a longer timeoutMs.`;
    return `It was not sent: it waited ${Math.round(performance.now() - startedAt)} ms for ${what}`;
  };
  line.enter(place);
  history.waitingFor = waitingFor;
  history.emit({ type: "line", state: "waiting", ahead, waitMs: 0 });
  if (firstGate !== undefined)
    history.emit({ type: "gate", state: "waiting", scope: scopeOf(firstGate), waitMs: closedMs });

  const resume = plan.isTransfer ? deadline.pauseWhile(line.moving.read) : undefined;
  let state: "admitted" | "left" = "left";
  try {
    const opened = await deadline.wait(admitted);
    if (opened !== undefined) history.emit({ type: "gate", state: "open", scope: scopeOf(opened), waitMs: 0 });
    deadline.check();
    // Sent now, it would only be cut off, and turn "not applied" into "unknown".
    const neededMs = Math.min(line.typicalMs, (performance.now() - startedAt) * SHARE_OF_WAIT);
    if (deadline.remainingMs < neededMs) throw new Halt({ ...deadline.expiry, message: "too little time was left." });
    state = "admitted";
  } catch (thrown) {
    const failure = haltedWith(thrown);
    if (!failure || failure.kind === "RateLimited") throw thrown;
    throw new Halt({ ...failure, message: `${failure.message} ${waitingFor()}` });
  } finally {
    resume?.();
    const waitMs = performance.now() - startedAt;
    history.waitingFor = undefined;
    history.waitedMs += waitMs;
    history.emit({ type: "line", state, ahead, waitMs });
  }
}
