import type { StepOptions } from "../contract/adapter.js";
import { invalidInput } from "../errors/failure.js";
import { peek } from "../errors/peek.js";
import { UNBOUNDED, type Bounds } from "../time/deadline.js";

const isSignal = (value: unknown): value is AbortSignal =>
  typeof peek(value, "addEventListener") === "function" && typeof peek(value, "aborted") === "boolean";

/** Checks a call's options, and gives what they bind it by. `sdkSignal` is a signal in the SDK's own spelling. */
export function readBounds(options: Omit<StepOptions, "resumeFrom"> | undefined, sdkSignal: unknown): Bounds {
  if (typeof options === "function")
    throw invalidInput("options", "must be an object. Callbacks are not supported: await the call.");
  const { signal, timeoutMs, idempotent, within = UNBOUNDED } = options ?? {};
  if (idempotent !== undefined && typeof idempotent !== "boolean")
    throw invalidInput("idempotent", "must be true or false.");
  if (timeoutMs !== undefined && !(typeof timeoutMs === "number" && timeoutMs >= 0)) {
    throw invalidInput("timeoutMs", "must be a number of 0 or more.");
  }
  if (!signal && !sdkSignal && timeoutMs === undefined) return within;

  const signals = [signal, sdkSignal].filter(Boolean);
  if (!signals.every(isSignal)) throw invalidInput("signal", "must be an AbortSignal, such as controller.signal.");
  return {
    signals: [...within.signals, ...signals],
    endsAt: Math.min(within.endsAt, performance.now() + (timeoutMs ?? Infinity)),
  };
}

/** A job or a listing is several requests, which no one key can stand for. */
export function refuseKey(options: Pick<StepOptions, "once"> | undefined): void {
  if (options?.once !== undefined) throw invalidInput("once", "is not supported by this operation.");
}
