import type { Attempt, Connection, StepOptions, Vendor } from "../contract/adapter.js";
import type { History } from "../contract/call.js";
import type { Emit } from "../contract/events.js";
import type { Policy } from "../contract/policy.js";
import type { CallSite } from "../errors/call-site.js";
import type { Failure } from "../errors/failure.js";
import type { CallError, Outcome } from "../errors/kinds.js";
import { toCallError } from "./to-call-error.js";

/** Who is calling what, and from where. */
export interface Identity {
  readonly vendor: Vendor<never, Connection>;
  readonly operation: string;
  readonly tenant: string | undefined;
  readonly site: CallSite;
  readonly onEvent: Policy["onEvent"];
}

const silent: Emit = () => {};
const reported = new WeakSet<CallError>();
let lastNumber = 0;

/** Whether a `call-end` event has carried this error. */
export const wasReported = (error: CallError): boolean => reported.has(error);

function emitter({ vendor, operation, tenant, onEvent }: Identity, callId: number): Emit {
  if (!onEvent) return silent;
  const fields = { vendor: vendor.name, operation, callId, ...(tenant === undefined ? {} : { tenant }) };
  return (detail) => {
    try {
      const returned = onEvent({ ...detail, ...fields });
      if (returned) Promise.resolve(returned).catch(() => {});
    } catch {
      // A listener must not change the call.
    }
  };
}

/** What has happened to one call, from which its events and its error are made. */
export class CallHistory implements History {
  readonly vendor: Vendor<never, Connection>;
  readonly operation: string;
  readonly tenant: string | undefined;
  readonly site: CallSite;
  readonly number: number;
  readonly emit: Emit;
  input: unknown;
  options: StepOptions = {};
  connection: Connection | undefined;
  attempts = 0;
  outcome: Outcome = "not-applied";
  last: Attempt | undefined;
  heldBy: History["heldBy"];
  waitingFor: History["waitingFor"];
  waitedMs = 0;
  stale = false;
  once: History["once"];
  readonly #identity: Identity;
  readonly #startedAt = performance.now();

  constructor(identity: Identity, number: number = ++lastNumber) {
    this.#identity = identity;
    this.vendor = identity.vendor;
    this.operation = identity.operation;
    this.tenant = identity.tenant;
    this.site = identity.site;
    this.number = number;
    this.emit = emitter(identity, number);
  }

  toError(failure: Failure): CallError {
    return toCallError(this, failure);
  }

  branch(): History {
    const { input, options, connection } = this;
    return Object.assign(new CallHistory(this.#identity, this.number), { input, options, connection });
  }

  end(error: CallError | undefined): void {
    if (this.emit === silent) return;
    if (error) reported.add(error);
    const { attempts, stale, waitedMs, once } = this;
    const status = error ? error.status : this.last?.reply?.status;
    this.emit({
      type: "call-end",
      durationMs: performance.now() - this.#startedAt,
      attempts,
      status,
      error,
      stale,
      waitedMs,
      ...(once && { once }),
    });
  }
}
