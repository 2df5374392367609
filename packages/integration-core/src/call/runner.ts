import type { Connection, StepOptions, Vendor } from "../contract/adapter.js";
import type { ListOptions, Policy } from "../contract/policy.js";
import type { ResolvedPolicy } from "../contract/resolve-policy.js";
import { failureOf } from "../errors/failure-of.js";
import { Halt } from "../errors/failure.js";
import type { CallError } from "../errors/kinds.js";
import { toTask } from "../values/to-task.js";
import type { IntegrationTask, IntegrationValue } from "../values/types.js";
import { Call } from "./call.js";
import { listPages, type Listing } from "./list-pages.js";
import { runCall, type Planner } from "./run-call.js";
import { runJob, type Job } from "./run-job.js";
import { Runtime } from "./runtime.js";
import type { Session, SessionSource } from "./session.js";

/** What an adapter's methods call. */
export interface Runner<C> {
  readonly policy: ResolvedPolicy;
  /** One request, with its retries. */
  call<T>(
    operation: string,
    input: unknown,
    options: StepOptions | undefined,
    planner: Planner<C, T>,
  ): IntegrationTask<T, CallError>;
  /** Several requests as one task. */
  job<T>(
    operation: string,
    input: unknown,
    options: StepOptions | undefined,
    work: (job: Job) => Promise<T>,
  ): IntegrationTask<T, CallError>;
  /** A lazy listing. */
  pages<P>(
    operation: string,
    input: unknown,
    options: ListOptions | undefined,
    listing: Listing<P>,
  ): AsyncIterable<IntegrationValue<P, CallError>>;
  /** Releases sockets. */
  close(): void;
}

export function runnerOver<O, C extends Connection>(runtime: Runtime<O, C>, source: SessionSource<C>): Runner<C> {
  const start = (operation: string): Call => new Call(runtime, operation, source.tenant);
  return {
    policy: runtime.policy,
    call: (operation, input, options, planner) =>
      toTask(() => runCall(start(operation), source, input, options, planner)),
    job: (operation, input, options, work) => toTask(() => runJob(start(operation), input, options, work)),
    pages: (operation, input, options, listing) => ({
      [Symbol.asyncIterator]: () =>
        listPages(input, options, listing, {
          signalOf: (copy) => runtime.vendor.signalOf?.(copy, options),
          fail: (thrown, resumeFrom) =>
            runCall<C, never>(start(operation), source, undefined, { resumeFrom }, () => {
              throw new Halt(failureOf(thrown));
            }),
        }),
    }),
    close: () => source.close(),
  };
}

/**
 * The call path for one client. It throws a `TypeError` for a nonsensical policy, and for nothing else.
 * @example const runner = createRunner(vendor, options);
 */
export function createRunner<O, C extends Connection>(
  vendor: Vendor<O, C>,
  options: O & { readonly policy?: Policy | undefined },
): Runner<C> {
  const runtime = new Runtime(vendor, options.policy);
  const given = { ...options };
  let session: Session<C> | undefined;
  const open = (): Session<C> => (session ??= runtime.open(given, undefined));
  return runnerOver(runtime, {
    tenant: undefined,
    ready: open,
    load: async () => open(),
    distrust: () => false,
    close: () => session?.connection.close?.(),
  });
}
