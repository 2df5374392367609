import type { Call } from "../contract/call.js";
import { failureOf } from "../errors/failure-of.js";
import { RunningAttempt } from "./running-attempt.js";

/** The end of the call path: one request, and what it means for the call's history. */
export async function makeAttempt(call: Call): Promise<unknown> {
  const { history } = call;
  call.deadline.check();
  call.beforeAttempt?.();
  const attempt = new RunningAttempt(call);
  history.last = attempt;
  history.attempts++;
  try {
    return await attempt.run();
  } catch (thrown) {
    const { kind, status, outcome } = failureOf(thrown);
    if (call.effect !== "read" && outcome === "unknown") history.outcome = "unknown";
    const wasRefusedHere = !attempt.sent && !status && (kind === "InvalidRequest" || kind === "MissingIntegration");
    if (wasRefusedHere) history.attempts--;
    throw thrown;
  }
}
