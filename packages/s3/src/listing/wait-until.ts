import type { CallError, IntegrationTask } from "@org/integration-core";
import { Halt, invalidInput } from "@org/integration-core/adapter";
import type { WaitOptions } from "../request/call-options.js";
import { call, type S3Runner } from "../request/call.js";

export interface Waited<Reason> {
  readonly state: "SUCCESS";
  readonly reason: Reason;
}

function toMs(field: string, seconds: unknown): number {
  if (typeof seconds === "number" && Number.isFinite(seconds) && seconds > 0) return seconds * 1000;
  throw invalidInput(field, "must be a number of seconds above 0.");
}

/** The last wait is shortened, so that there is a poll near the end. */
function pauseMs(delayMs: number, leftMs: number): number {
  if (leftMs > delayMs * 1.25) return delayMs;
  return leftMs > 200 ? leftMs * 0.8 : leftMs + 1;
}

/** Polls through "not yet" and transient failures only. The SDK's waiters also poll through a 403. */
export function waitUntil(
  runner: S3Runner,
  thing: "Bucket" | "Object",
  exists: boolean,
  input: unknown,
  given: WaitOptions | number,
): IntegrationTask<Waited<unknown>, CallError> {
  const options = typeof given === "number" ? { maxWaitTime: given } : given;
  return runner.job(`waitUntil${thing}${exists ? "" : "Not"}Exists`, input, options, async (job) => {
    const endsAt = performance.now() + toMs("maxWaitTime", options?.maxWaitTime);
    const maxDelayMs = toMs("maxDelay", options.maxDelay ?? Math.max(20, options.minDelay ?? 0));
    const left = (): number => Math.max(0, endsAt - performance.now());
    let last = "nothing";

    for (
      let delayMs = Math.min(maxDelayMs, toMs("minDelay", options.minDelay ?? 1));
      left() > 0;
      delayMs = Math.min(maxDelayMs, delayMs * 2)
    ) {
      const head = await call(runner, `head${thing}`, job.input, {
        ...job.steps,
        timeoutMs: Math.min(left(), runner.policy.timeoutMs),
      });
      if (head.isOk ? exists : head.error.kind === "NotFound" && !exists)
        return { state: "SUCCESS", reason: head.unwrapOr(undefined) };
      if (head.isErr && head.error.kind !== "NotFound" && !head.error.transient) throw head.error;
      last = head.isOk ? "that it exists" : head.error.kind;
      await job.sleep(pauseMs(delayMs, left()));
    }
    throw new Halt({ kind: "Timeout", message: `maxWaitTime passed. The last answer was ${last}.` });
  });
}
