import type { _Error, ObjectIdentifier } from "@aws-sdk/client-s3";
import type { CallError } from "@org/integration-core";
import { Halt, peekList, type Attempt, type Failure, type Input, type Job } from "@org/integration-core/adapter";
import { verdictOf } from "../reply/codes.js";
import { call, type S3Runner } from "../request/call.js";
import { plan, type Output } from "../request/plan.js";
import { operationNamed } from "../schema/operations.js";

/** How deleting some objects went. */
export interface Deletion {
  /** Those that may still be there. */
  readonly left: readonly ObjectIdentifier[];
  readonly error?: CallError | undefined;
  /** The request itself failed, so there is no point in sending more. */
  readonly isFatal?: boolean;
}

interface Refusal {
  readonly object: ObjectIdentifier;
  readonly failure: Failure;
}

// Some stores report a key that is not there, where S3 calls it deleted.
const ALREADY_GONE = new Set<unknown>(["NoSuchKey", "NoSuchVersion"]);

function failureFor({ Code, Message }: _Error): Failure {
  return {
    ...(verdictOf(Code) ?? { kind: "HttpException" }),
    code: Code,
    message: Message ?? "the store gave no reason.",
  };
}

const mayPass = ({ failure }: Refusal): boolean =>
  failure.transient ?? (failure.kind === "RateLimited" || failure.kind === "Unavailable");

/** A store may leave out the version, or change a key's blanks. An error that names nothing we sent counts for all. */
function refusalsIn(output: Output, sent: readonly ObjectIdentifier[]): Refusal[] {
  // SAFETY: the SDK has parsed the reply by its schema.
  const errors = (peekList(output.Errors) as _Error[]).filter(({ Code }) => !ALREADY_GONE.has(Code));
  const byName = new Map(errors.map((error) => [JSON.stringify([error.Key, error.VersionId]), error]));
  const byKey = new Map(errors.map((error) => [error.Key, error]));
  const keys = new Set(sent.map(({ Key }) => Key));
  const stray = errors.find(({ Key }) => !keys.has(Key));
  return sent.flatMap((object) => {
    const { Key, VersionId } = object;
    const exact = byName.get(JSON.stringify([Key, VersionId])) ?? byName.get(JSON.stringify([Key, undefined]));
    const error = exact ?? (VersionId === undefined ? byKey.get(Key) : undefined) ?? stray;
    return error ? [{ object, failure: failureFor(error) }] : [];
  });
}

/** One `deleteObjects`. A retry sends only the objects that failed for a passing reason. */
export async function deleteBatch(
  runner: S3Runner,
  job: Job,
  shared: Input,
  objects: readonly ObjectIdentifier[],
): Promise<Deletion> {
  const refused: Refusal[] = [];
  let pending = objects;
  const members = (): Input => ({ Delete: { Objects: pending, Quiet: true } });
  const consume = (output: Output, attempt: Attempt): void => {
    const refusals = refusalsIn(output, pending);
    const passing = refusals.filter(mayPass);
    refused.push(...refusals.filter((refusal) => !mayPass(refusal)));
    pending = passing.map(({ object }) => object);
    if (passing[0]) throw attempt.fail(passing[0].failure);
  };
  const result = await runner.call("deleteObjects", { ...shared, ...members() }, job.steps, (input, connection) =>
    plan(operationNamed("deleteObjects"), input, connection, { members, consume }),
  );
  const left = [...refused.map(({ object }) => object), ...pending];
  // The failures of single keys come in a 200.
  if (result.isErr) return { left, error: result.error, isFatal: result.error.status !== 200 };
  return { left, error: refused[0] && job.toError(new Halt(refused[0].failure)) };
}

/** For a key that XML cannot carry. */
export async function deleteOne(
  runner: S3Runner,
  job: Job,
  shared: Input,
  object: ObjectIdentifier,
): Promise<Deletion> {
  const result = await call(runner, "deleteObject", { ...shared, ...object }, job.steps);
  return result.isOk ? { left: [] } : { left: [object], error: result.error };
}
