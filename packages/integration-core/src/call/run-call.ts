import type { Connection, Plan, StepOptions } from "../contract/adapter.js";
import { failureOf, haltedWith } from "../errors/failure-of.js";
import { invalidInput } from "../errors/failure.js";
import type { CallError } from "../errors/kinds.js";
import { Deadline } from "../time/deadline.js";
import { failure, success } from "../values/success.js";
import type { IntegrationValue } from "../values/types.js";
import { quietStream } from "../wire/byte-source.js";
import type { Call, Planned } from "./call.js";
import { readBounds } from "./read-bounds.js";
import { maySendAgain, runAttempts } from "./run-attempts.js";
import type { Session, SessionSource } from "./session.js";

/** A call's arguments: our own shallow copy, so that neither side changes the other's. */
export type Input = Record<string, unknown>;

/** Checks the input, throwing `invalidInput` to refuse it, and says how to make the call. */
export type Planner<C, T> = (input: Input, connection: C) => Plan<T>;

export function copyInput(input: unknown): Input {
  if (input !== undefined && (typeof input !== "object" || Array.isArray(input)))
    throw invalidInput("arguments", "must be an object.");
  const copy: Input = { ...input };
  for (const name in copy) quietStream(copy[name]);
  return copy;
}

/** The whole path of a call. It never rejects. */
export async function runCall<C extends Connection, T>(
  call: Call,
  source: SessionSource<C>,
  rawInput: unknown,
  options: StepOptions | undefined,
  planner: Planner<C, T>,
): Promise<IntegrationValue<T, CallError>> {
  const { vendor, policy, cache } = call.runtime;
  const startedAt = performance.now();
  let deadline: Deadline | undefined;
  let held: Session<C> | undefined;
  let result: IntegrationValue<T, CallError>;
  call.emit({ type: "call-start" });

  try {
    const input = copyInput(rawInput);
    const bounds = readBounds(options, vendor.signalOf?.(input, options));
    call.input = input;
    if (options) call.options = { ...options };
    deadline = new Deadline(bounds, call.options.timeoutMs === undefined ? policy.timeoutMs : Infinity);
    deadline.check();

    let session = source.ready() ?? (await source.load(deadline));
    for (let reloaded = false; ; reloaded = true) {
      session.hold();
      held?.release();
      call.session = held = session;
      if (session.connection.signal) deadline.listen(session.connection.signal);
      let planned: Planned<T> | undefined;
      try {
        planned = { call, session, deadline, plan: planner(input, session.connection) };
        result = success(await (cache ? cache.run(planned) : runAttempts(planned)));
        break;
      } catch (thrown) {
        const next: Session<C> | undefined = reloaded ? undefined : await reload(source, session, planned, thrown);
        if (!next) throw thrown;
        session = next;
      }
    }
  } catch (thrown) {
    result = failure(call.toError(failureOf(thrown)));
  }

  deadline?.dispose();
  if (call.options.tally) call.options.tally.attempts += call.attempts;
  held?.release();
  if (policy.onEvent) {
    const error = result.isErr ? result.error : undefined;
    const status = error ? error.status : call.last?.reply?.status;
    call.emit({
      type: "call-end",
      durationMs: performance.now() - startedAt,
      attempts: call.attempts,
      status,
      error,
      stale: call.stale,
    });
  }
  return result;
}

/** After a refused credential, the tenant's new session, if the request should be repeated with it. */
async function reload<C extends Connection>(
  source: SessionSource<C>,
  refused: Session<C>,
  planned: Planned<unknown> | undefined,
  thrown: unknown,
): Promise<Session<C> | undefined> {
  const kind = haltedWith(thrown)?.kind;
  if ((kind !== "Unauthenticated" && kind !== "MissingIntegration") || planned?.plan.credential !== undefined)
    return undefined;
  if (!source.distrust(refused) || !planned || kind === "MissingIntegration" || !maySendAgain(planned))
    return undefined;
  const next = source.ready() ?? (await source.load(planned.deadline).catch(() => undefined));
  const credential = next?.connection.credential;
  return credential === undefined || credential !== refused.connection.credential ? next : undefined;
}
