import type { Attempt, Effect, Plan, StepOptions } from "../contract/adapter.js";
import type { Emit } from "../contract/events.js";
import { callerOf, type CallSite } from "../errors/call-site.js";
import type { Failure } from "../errors/failure.js";
import type { CallError, Outcome } from "../errors/kinds.js";
import type { Deadline } from "../time/deadline.js";
import type { Runtime } from "./runtime.js";
import type { Session } from "./session.js";
import { toCallError } from "./to-call-error.js";

const silent: Emit = () => {};
let lastId = 0;

/** One call's identity, and what has happened to it so far. */
export class Call {
  readonly runtime: Runtime;
  readonly operation: string;
  readonly tenant: string | undefined;
  emit: Emit = silent;
  input: unknown;
  options: StepOptions = {};
  session: Session | undefined;
  attempts = 0;
  /** Once unknown, always unknown. */
  outcome: Outcome = "not-applied";
  last: Attempt | undefined;
  stale = false;
  readonly site: CallSite = callerOf(Call as never);

  constructor(runtime: Runtime, operation: string, tenant: string | undefined) {
    this.runtime = runtime;
    this.operation = operation;
    this.tenant = tenant;
    const { onEvent } = runtime.policy;
    if (!onEvent) return;
    const identity = {
      vendor: runtime.vendor.name,
      operation,
      callId: ++lastId,
      ...(tenant === undefined ? {} : { tenant }),
    };
    this.emit = (detail) => {
      try {
        const returned = onEvent({ ...detail, ...identity });
        if (returned) Promise.resolve(returned).catch(() => {});
      } catch {
        // A listener must not change the call.
      }
    };
  }

  effectOf(plan: Plan<unknown>): Effect {
    const { idempotent } = this.options;
    if (idempotent === undefined) return plan.effect;
    return !idempotent ? "write" : plan.effect === "read" ? "read" : "repeatable";
  }

  toError(failure: Failure): CallError {
    return toCallError({ ...this, vendor: this.runtime.vendor, connection: this.session?.connection }, failure);
  }
}

/** A call that has its session and its plan. */
export interface Planned<T> {
  readonly call: Call;
  readonly session: Session;
  readonly plan: Plan<T>;
  readonly deadline: Deadline;
}
