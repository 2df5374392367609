import { KIND_TABLE } from "./kind-table.js";
import type { CallError, InputProblem, Outcome } from "./kinds.js";

/** An error before core has added the call's fields and removed the secrets. */
export interface Failure {
  readonly kind: CallError["kind"];
  /** The cause, and the fix where it is known. */
  readonly message: string;
  readonly status?: number | undefined;
  readonly code?: string | undefined;
  readonly requestId?: string | undefined;
  /** Default: by kind. */
  readonly transient?: boolean | undefined;
  /** What this means for a write that was sent. Default: by kind. */
  readonly outcome?: Outcome | undefined;
  /** Only a wait that the vendor gave or documents. For `RateLimited` it closes the gate. */
  readonly retryAfterMs?: number | undefined;
  /** The scope to close. Default: the plan's first. */
  readonly scope?: string | undefined;
  readonly needed?: readonly string[] | undefined;
  readonly helpUrl?: string | undefined;
  readonly problems?: readonly InputProblem[] | undefined;
  readonly details?: Readonly<Record<string, unknown>> | undefined;
  /** An SDK's error. Only a scrubbed copy is kept. */
  readonly sdkError?: unknown;
  /** What the user's own code threw. It is kept as it is. */
  readonly cause?: unknown;
  /** The caller gave up, which says nothing about the vendor's health. */
  readonly byCaller?: boolean | undefined;
}

export const isTransient = (failure: Failure): boolean => failure.transient ?? KIND_TABLE[failure.kind].transient;

/** Throw it from `connect`, a plan or an attempt to end the call with `failure`. It never reaches the caller. */
export class Halt extends Error {
  readonly failure: Failure;

  constructor(failure: Failure) {
    // Nobody reads its stack, and capturing one costs a tenth of a failed call.
    const { stackTraceLimit } = Error;
    Reflect.set(Error, "stackTraceLimit", 0);
    super(failure.kind);
    Reflect.set(Error, "stackTraceLimit", stackTraceLimit);
    this.failure = failure;
  }
}

/** Refuses an argument. Do not quote its value, which may be private. */
export function invalidInput(field: string, message: string): Halt {
  return new Halt({ kind: "InvalidRequest", message: `${field} ${message}`, problems: [{ field, message }] });
}
