import { cutBody, Halt, orThrow, peekText, type Attempt, type Input, type Job } from "@org/integration-core/adapter";
import { chunksOf } from "../reply/response-body.js";
import type { S3Runner } from "../request/call.js";
import { plan, type Output, type Variation } from "../request/plan.js";
import { operationNamed } from "../schema/operations.js";

/** The bytes of one version of an object that are still wanted. */
export interface ByteRange {
  readonly etag: string | undefined;
  /** Moves on as they come. */
  from: number;
  /** The first that is not wanted; `Infinity` if the store gave no length. */
  to: number;
}

export type Write = (chunk: Uint8Array, attempt?: Attempt) => Promise<void> | void;

/** What a reply holds. */
export function rangeOf(output: Output): ByteRange {
  const from = Number(/^bytes (\d+)-/.exec(peekText(output, "ContentRange") ?? "")?.[1] ?? 0);
  const length = typeof output.ContentLength === "number" ? output.ContentLength : Infinity;
  return { etag: peekText(output, "ETag"), from, to: from + length };
}

/** Asks for these bytes, and only of the same object. */
export function membersFor({ etag, from, to }: ByteRange): Input {
  return { Range: `bytes=${from}-${to === Infinity ? "" : to - 1}`, IfMatch: etag, PartNumber: undefined };
}

/** Passes on the wanted bytes of a reply, and hangs up if it holds more. */
export async function copyRange(output: Output, wanted: ByteRange, attempt: Attempt, write: Write): Promise<void> {
  const given = rangeOf(output);
  if (given.etag !== wanted.etag)
    throw attempt.fail({
      kind: "Conflict",
      code: "PreconditionFailed",
      message: "the object changed during the download.",
    });
  if (given.from > wanted.from)
    throw attempt.fail({
      kind: "HttpException",
      code: "UnexpectedRange",
      message: "the store answered with a range past the missing bytes.",
    });
  // A store that ignores Range sends again what we have.
  let skip = wanted.from - given.from;
  try {
    attempt.progress();
    for await (const whole of chunksOf(output.Body)) {
      attempt.signal.throwIfAborted();
      const chunk = whole.subarray(skip, Math.min(whole.length, skip + wanted.to - wanted.from));
      skip = Math.max(0, skip - whole.length);
      wanted.from += chunk.length;
      // Without an ETag the rest may be of another object.
      if (!wanted.etag) attempt.unrepeatable = true;
      if (chunk.length > 0) await write(chunk, attempt);
      if (wanted.from === wanted.to && given.to > wanted.to) return;
      attempt.progress();
    }
  } catch (thrown) {
    // With nothing missing, asking again could put nothing right.
    if (wanted.from === wanted.to) attempt.unrepeatable = true;
    throw thrown instanceof Halt ? thrown : attempt.fail(cutBody(thrown));
  }
  if (wanted.to !== Infinity && wanted.from < wanted.to)
    throw attempt.fail(cutBody(`${wanted.to - wanted.from} bytes did not come`));
}

/** One range's requests. `position` says how far they have come. */
export interface RangeRequest extends Pick<Variation<void>, "members" | "consume"> {
  readonly signal?: AbortSignal;
  position(): number;
}

/** Gets a range over as many requests as it takes. Retries that moved bytes earn a new round, so a long one outlasts many cuts. */
export async function getRange(runner: S3Runner, job: Job, request: RangeRequest): Promise<void> {
  const { signal, members } = request;
  let last: Attempt | undefined;
  const consume: RangeRequest["consume"] = (output, attempt, exchange) => {
    last = attempt;
    return request.consume(output, attempt, exchange);
  };
  for (;;) {
    const before = request.position();
    const result = await runner.call("getObject", job.input, { ...job.steps, signal }, (input, connection) =>
      plan(operationNamed("getObject"), input, connection, { members, consume, checksBody: true }),
    );
    const earned = request.position() > before && !last?.unrepeatable && runner.policy.retry.attempts > 1;
    const inTime = job.remainingMs !== 0 && !job.steps.within?.signals.some(({ aborted }) => aborted);
    if (result.isOk || !result.error.transient || !earned || !inTime) return orThrow(result);
  }
}
