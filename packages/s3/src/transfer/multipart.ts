import type { CallError } from "@org/integration-core";
import { amendError, Halt, invalidInput, orThrow, peekText, type Input, type Job } from "@org/integration-core/adapter";
import { call, type S3Runner } from "../request/call.js";
import { isConditional } from "../request/effect.js";
import { plan, type Output } from "../request/plan.js";
import { operationNamed } from "../schema/operations.js";
import type { Part } from "./part-reader.js";

const CREATE_GRACE_MS = 250;
const CLEAN_UP_MS = 10_000;
// They describe one request's body, and S3 has no place for them in a multipart upload.
const WHOLE_BODY_ONLY = /^(ContentMD5|WriteOffsetBytes|Checksum(?!Algorithm$|Type$).*)$/;

export interface Parts {
  readonly first: Part;
  readonly concurrency: number;
  next(number: number): Promise<Part>;
  sent(bytes: number): void;
}

/** Gives each of the upload's requests the members that it takes. */
function membersFor(operation: string, input: Input): Input {
  return Object.fromEntries(
    operationNamed(operation).input.flatMap(({ name }) =>
      name === "ContentLength" || input[name] === undefined ? [] : [[name, input[name]]],
    ),
  );
}

/** Ends the upload under its own deadline, since the caller's may be why it ends. True if no parts are left. */
async function abort(runner: S3Runner, input: Input): Promise<boolean> {
  const options = { timeoutMs: Math.min(CLEAN_UP_MS, runner.policy.timeoutMs) };
  const aborted = await call(runner, "abortMultipartUpload", membersFor("abortMultipartUpload", input), options);
  return aborted.isOk || aborted.error.kind === "NotFound";
}

/** Gives the members that every later request of the upload needs. */
async function create(runner: S3Runner, job: Job): Promise<Input> {
  const name = "createMultipartUpload";
  const controller = new AbortController();
  const options = {
    signal: controller.signal,
    // The caller's own timeoutMs replaces the policy's, as for every other step. `job.wait` enforces it.
    within: { signals: [], endsAt: (job.steps.within?.endsAt ?? Infinity) + CREATE_GRACE_MS },
    // At worst a repeat leaves an upload without parts, which nobody sees or pays for.
    idempotent: true,
    staged: true,
  };
  const creating = runner.call(name, membersFor(name, job.input), options, (input, connection) => {
    const ChecksumAlgorithm = input.ChecksumAlgorithm ?? (connection.checksumsParts ? "CRC32" : undefined);
    const consume = ({ UploadId }: Output): Input => ({ UploadId, ChecksumAlgorithm });
    return plan(operationNamed(name), { ...input, ChecksumAlgorithm }, connection, { consume });
  });
  const created = await job.wait(creating, Infinity).catch(async (stopped: unknown) => {
    // Only its reply holds the id by which it can be aborted, so it gets a moment more.
    const late = await creating.timeout(CREATE_GRACE_MS);
    controller.abort();
    if (late.isOk) await abort(runner, { ...job.input, UploadId: late.value.UploadId });
    throw stopped;
  });
  const members = orThrow(created);
  if (!peekText(members, "UploadId"))
    throw new Halt({ kind: "HttpException", code: "UnexpectedFormat", message: "the store gave no UploadId." });
  return members;
}

/** Sends every part. After a failure it stops the others, waits until they have stopped, and throws that first failure. */
async function sendParts(runner: S3Runner, job: Job, input: Input, parts: Parts): Promise<Input[]> {
  const done: Input[] = [];
  const running = new Set<Promise<unknown>>();
  const failures: unknown[] = [];
  const fail = (thrown: unknown): void => {
    failures.push(thrown);
    job.cancel();
  };
  const members = membersFor("uploadPart", input);

  async function send({ bytes, release }: Part, PartNumber: number): Promise<void> {
    const output = orThrow(
      await call(
        runner,
        "uploadPart",
        { ...members, PartNumber, Body: bytes },
        { ...job.steps, idempotent: undefined, staged: true },
      ),
    );
    if (!output.ETag)
      throw new Halt({ kind: "HttpException", code: "UnexpectedFormat", message: "the store gave a part no ETag." });
    const checksums = Object.entries(output).filter(([name]) => input.ChecksumAlgorithm && name.startsWith("Checksum"));
    done[PartNumber - 1] = { PartNumber, ETag: output.ETag, ...Object.fromEntries(checksums) };
    release();
    parts.sent(bytes.length);
  }

  try {
    for (let [part, number] = [parts.first, 1]; failures.length === 0; part = await parts.next(++number)) {
      const sending: Promise<unknown> = send(part, number)
        .catch(fail)
        .then(() => running.delete(sending));
      running.add(sending);
      if (part.isLast) break;
      if (running.size >= parts.concurrency) await Promise.race(running);
    }
  } catch (thrown) {
    fail(thrown);
  }
  await Promise.all(running);
  if (failures.length > 0) throw failures[0];
  return done;
}

export async function multipart(runner: S3Runner, job: Job, parts: Parts): Promise<Output> {
  const misfit = Object.keys(job.input).find((name) => WHOLE_BODY_ONLY.test(name) && job.input[name] !== undefined);
  if (misfit)
    throw invalidInput(
      misfit,
      "cannot be used when the body needs several parts. Use ChecksumAlgorithm, or a larger partSize.",
    );
  const input: Input = { ...job.input, ...(await create(runner, job)) };
  try {
    const complete = {
      ...membersFor("completeMultipartUpload", input),
      MultipartUpload: { Parts: await sendParts(runner, job, input, parts) },
    };
    // Completing one upload again cannot join its parts twice, but a condition would fail against the first.
    const idempotent = job.steps.idempotent ?? !isConditional(complete);
    const output = orThrow(await call(runner, "completeMultipartUpload", complete, { ...job.steps, idempotent }));
    // S3 encodes the key's slashes there, and lib-storage restores them.
    return typeof output.Location === "string"
      ? { ...output, Location: output.Location.replaceAll("%2F", "/") }
      : output;
  } catch (thrown) {
    if (await abort(runner, input)) throw thrown;
    const error: CallError = job.toError(thrown);
    throw amendError(error, {
      outcome: "unknown",
      message: `${error.message} Its parts could not be removed.`,
      details: { uploadId: input.UploadId },
    });
  }
}
