import type { Connection, StepOptions, Vendor } from "../contract/adapter.js";
import type { ListOptions, Policy } from "../contract/policy.js";
import type { ResolvedPolicy } from "../contract/resolve-policy.js";
import { callerOf, type CallSite } from "../errors/call-site.js";
import { failureOf } from "../errors/failure-of.js";
import { Halt } from "../errors/failure.js";
import type { CallError } from "../errors/kinds.js";
import { peek } from "../errors/peek.js";
import { startWatching, unwatched, watch, watched } from "../values/ignored.js";
import { toTask } from "../values/to-task.js";
import type { IntegrationTask, IntegrationValue } from "../values/types.js";
import { CallHistory } from "./call-history.js";
import { makeJob, type Job } from "./job.js";
import type { Lease, LeaseSource } from "./lease.js";
import { listPages, type Listing } from "./list-pages.js";
import { makeCall, type Planner } from "./make-call.js";
import { Pipeline } from "./pipeline.js";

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

function watching<T>(
  given: IntegrationValue<T, CallError>,
  listener: (error: CallError) => unknown,
): IntegrationValue<T, CallError> {
  const result = unwatched(given);
  if (result.isErr) watch(result.error, listener);
  return watched(result);
}

export function runnerOver<C extends Connection>(pipeline: Pipeline, source: LeaseSource<C>): Runner<C> {
  const { vendor, policy } = pipeline;
  const begin = (operation: string, site: CallSite): CallHistory =>
    new CallHistory({ vendor, operation, site, tenant: source.tenant, onEvent: policy.onEvent });

  const { onIgnored } = policy;
  if (onIgnored) startWatching();

  /** A step's failure is its job's or its listing's to report. */
  function start<T>(
    options: StepOptions | undefined,
    work: () => Promise<IntegrationValue<T, CallError>>,
  ): IntegrationTask<T, CallError> {
    if (!onIgnored || peek(options, "within")) return toTask(work);
    return toTask(() => work().then((result) => watching(result, onIgnored)));
  }

  const call: Runner<C>["call"] = (operation, input, options, planner) => {
    const history = begin(operation, callerOf(call));
    return start(options, () => makeCall(pipeline, source, history, input, options, planner));
  };
  const job: Runner<C>["job"] = (operation, input, options, work) => {
    const history = begin(operation, callerOf(job));
    return start(options, () => makeJob(pipeline, history, input, options, work));
  };
  const pages: Runner<C>["pages"] = (operation, input, options, listing) => {
    const site = callerOf(pages);
    return {
      [Symbol.asyncIterator]: () =>
        listPages(input, options, listing, {
          site,
          signalOf: (copy) => vendor.signalOf?.(copy, options),
          fail: (thrown, resumeFrom) =>
            makeCall<C, never>(pipeline, source, begin(operation, site), undefined, { resumeFrom }, () => {
              throw new Halt(failureOf(thrown));
            }),
          handOut: (failed) => (onIgnored ? watching(failed, onIgnored) : failed),
        }),
    };
  };
  return { policy, call, job, pages, close: () => source.close() };
}

/**
 * The call path for one client. It throws a `TypeError` for a nonsensical policy, and for nothing else.
 * @example const runner = createRunner(vendor, options);
 */
export function createRunner<O, C extends Connection>(
  vendor: Vendor<O, C>,
  options: O & { readonly policy?: Policy | undefined },
): Runner<C> {
  const pipeline = new Pipeline(vendor, options.policy);
  const given = { ...options };
  let lease: Lease<C> | undefined;
  const open = (): Lease<C> => (lease ??= pipeline.connect(given, undefined));
  return runnerOver(pipeline, {
    tenant: undefined,
    ready: open,
    load: async () => open(),
    distrust: () => false,
    close: () => lease?.connection.close?.(),
  });
}
