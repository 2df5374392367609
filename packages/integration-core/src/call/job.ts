import type { StepOptions } from "../contract/adapter.js";
import { placeAt } from "../errors/call-site.js";
import { failureOf } from "../errors/failure-of.js";
import { isIntegrationError } from "../errors/is-integration-error.js";
import type { CallError } from "../errors/kinds.js";
import { Deadline, STALLED } from "../time/deadline.js";
import { failure, success } from "../values/success.js";
import type { IntegrationValue } from "../values/types.js";
import { wasReported, type CallHistory } from "./call-history.js";
import { copyInput, type Input } from "./copy-input.js";
import type { Pipeline } from "./pipeline.js";
import { readBounds, refuseKey } from "./read-bounds.js";

/** Several requests that the caller sees as one call. Unwrap each with `orThrow`: its error becomes the job's. */
export interface Job {
  readonly input: Input;
  /** Pass these to each request. */
  readonly steps: StepOptions;
  /** Time left of the caller's `timeoutMs`, if it gave one. */
  readonly remainingMs: number | undefined;
  /** Waits for local work, such as reading a source, under the caller's bounds and `patienceMs` or `idleTimeoutMs`. One at a time. */
  wait<T>(work: T | PromiseLike<T>, patienceMs?: number): Promise<T>;
  sleep(ms: number): Promise<void>;
  /** Cancels the job's requests and waits. */
  cancel(): void;
  /** The error that the job would give for this throw. */
  toError(thrown: unknown): CallError;
}

function jobError(history: CallHistory, thrown: unknown): CallError {
  // A step was called from inside the job, far from the user's code.
  if (isIntegrationError(thrown) && thrown.kind !== "MissingData") return placeAt(thrown, history.site);
  const reason = failureOf(thrown);
  history.outcome = reason.outcome ?? "not-applied";
  return history.toError(reason);
}

/** Runs a job to its Result. It never rejects. */
export async function makeJob<T>(
  { vendor, policy }: Pipeline,
  history: CallHistory,
  rawInput: unknown,
  options: StepOptions | undefined,
  work: (job: Job) => Promise<T>,
): Promise<IntegrationValue<T, CallError>> {
  let deadline: Deadline | undefined;
  try {
    const input = copyInput(rawInput);
    history.input = input;
    refuseKey(options);
    const controller = new AbortController();
    const { signals, endsAt } = readBounds(options, vendor.signalOf?.(input, options));
    const within = { signals: [...signals, controller.signal], endsAt };
    const whole = (deadline = new Deadline(within, Infinity));
    whole.check();
    const job: Job = {
      input,
      steps: { within, tally: options?.tally ?? history, idempotent: options?.idempotent, cache: options?.cache },
      get remainingMs() {
        return endsAt === Infinity ? undefined : Math.max(0, whole.remainingMs);
      },
      wait: (local, ms = policy.idleTimeoutMs) => whole.wait(local, { ms, failure: STALLED }),
      sleep: (ms) => whole.sleep(ms),
      cancel: () => controller.abort(),
      toError: (thrown) => jobError(history, thrown),
    };
    return success(await work(job));
  } catch (thrown) {
    const error = jobError(history, thrown);
    // Each request has its own events, so the job adds a pair only for a failure that none of them had.
    if (!wasReported(error)) {
      history.emit({ type: "call-start" });
      history.end(error);
    }
    return failure(error);
  } finally {
    deadline?.dispose();
  }
}
