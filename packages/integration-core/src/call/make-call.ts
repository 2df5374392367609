import type { Connection, Effect, Plan, StepOptions } from "../contract/adapter.js";
import type { Call } from "../contract/call.js";
import { failureOf, haltedWith } from "../errors/failure-of.js";
import type { CallError } from "../errors/kinds.js";
import { maySendAgain } from "../retry/retry.js";
import { Deadline } from "../time/deadline.js";
import { failure, success } from "../values/success.js";
import type { IntegrationValue } from "../values/types.js";
import type { CallHistory } from "./call-history.js";
import { copyInput, type Input } from "./copy-input.js";
import type { CredentialState } from "./credential-state.js";
import type { Lease, LeaseSource } from "./lease.js";
import type { Pipeline } from "./pipeline.js";
import { readBounds } from "./read-bounds.js";

/** Checks the input, throwing `invalidInput` to refuse it, and says how to make the call. */
export type Planner<C, T> = (input: Input, connection: C) => Plan<T>;

/** The whole path of a call: its options, its connection, its plan, the stages, and a Result. It never rejects. */
export async function makeCall<C extends Connection, T>(
  pipeline: Pipeline,
  source: LeaseSource<C>,
  history: CallHistory,
  rawInput: unknown,
  options: StepOptions | undefined,
  planner: Planner<C, T>,
): Promise<IntegrationValue<T, CallError>> {
  let deadline: Deadline | undefined;
  let result: IntegrationValue<T, CallError>;
  history.emit({ type: "call-start" });

  try {
    const input = copyInput(rawInput);
    const bounds = readBounds(options, pipeline.vendor.signalOf?.(input, options));
    history.input = input;
    if (options) history.options = { ...options };
    const hasOwnLimit = bounds.endsAt !== Infinity || history.options.timeoutMs !== undefined;
    deadline = new Deadline(bounds, hasOwnLimit ? Infinity : pipeline.policy.timeoutMs);
    deadline.check();

    let lease = source.ready() ?? (await source.load(deadline));
    for (let hasReloaded = false; ; hasReloaded = true) {
      const { connection } = lease;
      history.connection = connection;
      deadline.onDispose(lease.hold());
      if (connection.signal) deadline.listen(connection.signal);
      if (connection.ready) await deadline.wait(connection.ready);
      let call: Call<CredentialState> | undefined;
      try {
        call = toCall(pipeline, lease, history, deadline, planner(input, connection));
        // SAFETY: the stages give what the plan's `attempt` gave, or a copy of it.
        result = success((await pipeline.run(call)) as T);
        break;
      } catch (thrown) {
        const next: Lease<C> | undefined = hasReloaded ? undefined : await reload(source, lease, call, thrown);
        if (!next) throw thrown;
        lease = next;
      }
    }
  } catch (thrown) {
    result = failure(history.toError(failureOf(thrown)));
  }

  deadline?.dispose();
  if (history.options.tally) history.options.tally.attempts += history.attempts;
  history.end(result.isErr ? result.error : undefined);
  return result;
}

function effectOf(plan: Plan<unknown>, { idempotent }: StepOptions): Effect {
  if (idempotent === undefined) return plan.effect;
  if (!idempotent) return "write";
  return plan.effect === "read" ? "read" : "repeatable";
}

function toCall(
  pipeline: Pipeline,
  lease: Lease,
  history: CallHistory,
  deadline: Deadline,
  plan: Plan<unknown>,
): Call<CredentialState> {
  const { vendor, policy, credentials } = pipeline;
  const { options, tenant } = history;
  const hasOwnToken = plan.credential !== undefined;
  const credentialId = hasOwnToken ? pipeline.idOf(plan.credential) : lease.credentialId;
  const credential = credentials.get(credentialId, tenant, hasOwnToken ? undefined : lease.formerCredentialId);
  credential.calls++;
  deadline.onDispose(() => credential.calls--);
  return {
    vendor,
    policy,
    connection: lease.connection,
    plan,
    options,
    effect: effectOf(plan, options),
    deadline,
    isTimedByCaller: deadline.policyEndsAt === Infinity,
    history,
    credentialId,
    credential,
    holdConnection: lease.hold,
    cached: undefined,
    beforeAttempt: undefined,
    slot: undefined,
  };
}

/** After a refused credential, the tenant's new lease, if the request should be repeated with it. */
async function reload<C extends Connection>(
  source: LeaseSource<C>,
  refused: Lease<C>,
  call: Call | undefined,
  thrown: unknown,
): Promise<Lease<C> | undefined> {
  const kind = haltedWith(thrown)?.kind;
  const isAboutCredential = kind === "Unauthenticated" || kind === "MissingIntegration";
  if (!isAboutCredential || call?.plan.credential !== undefined || !source.distrust(refused)) return undefined;
  if (!call || kind === "MissingIntegration" || !maySendAgain(call)) return undefined;
  const next = source.ready() ?? (await source.load(call.deadline).catch(() => undefined));
  const credential = next?.connection.credential;
  return credential === undefined || credential !== refused.connection.credential ? next : undefined;
}
