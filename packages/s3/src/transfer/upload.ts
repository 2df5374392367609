import type { CallError, IntegrationTask } from "@org/integration-core";
import { ByteSource, invalidInput, orThrow, wholeNumber, type Job } from "@org/integration-core/adapter";
import type { UploadOptions } from "../request/call-options.js";
import type { S3Runner } from "../request/call.js";
import { checkHeaders } from "../request/check-headers.js";
import { checkInput } from "../request/check-input.js";
import { plan, type Output } from "../request/plan.js";
import { fileLength } from "../request/request-body.js";
import { operationNamed } from "../schema/operations.js";
import { multipart } from "./multipart.js";
import { PartReader } from "./part-reader.js";
import { reportProgress } from "./report-progress.js";

const MiB = 2 ** 20;
const DEFAULT_PART_SIZE = 8 * MiB;
const MAX_PARTS = 10_000;
const MAX_PART_SIZE = 2 * 1024 * MiB;

// So far parts stay the same size, which R2 demands. That is 54 GiB, more than lib-storage reaches by default.
const EVEN_PARTS = 7_000;
const PARTS_PER_DOUBLING = 50;

/** S3 takes 10,000 parts at most. Without a length or a chosen size, the last ones grow, which reaches its largest object. */
export function sizeOfPart(number: number, chosen: number | undefined, total: number | undefined): number {
  if (number > MAX_PARTS)
    throw invalidInput(
      "partSize",
      `is too small: the body needs over ${MAX_PARTS} parts. Raise it, or give ContentLength.`,
    );
  if (total !== undefined) return Math.max(chosen ?? DEFAULT_PART_SIZE, Math.ceil(total / MAX_PARTS));
  const doublings = Math.max(0, Math.ceil((number - EVEN_PARTS) / PARTS_PER_DOUBLING));
  return chosen ?? Math.min(MAX_PART_SIZE, DEFAULT_PART_SIZE * 2 ** doublings);
}

/** As `Tagging` they are set with the object, where lib-storage makes another request. */
function toTagging(tags: NonNullable<UploadOptions["tags"]>): string {
  return tags.map(({ Key = "", Value = "" }) => `${encodeURIComponent(Key)}=${encodeURIComponent(Value)}`).join("&");
}

function put(runner: S3Runner, job: Job, Body: Uint8Array): IntegrationTask<Output, CallError> {
  return runner.call("putObject", { ...job.input, Body }, job.steps, (input, connection) =>
    plan(operationNamed("putObject"), input, connection, {
      consume: (output, _, { url }) => ({ ...output, Location: url }),
    }),
  );
}

async function send(
  runner: S3Runner,
  job: Job,
  source: ByteSource,
  options: UploadOptions | undefined,
): Promise<Output> {
  const { input } = job;
  const partSize = options?.partSize === undefined ? undefined : wholeNumber("partSize", options.partSize, 5 * MiB);
  const concurrency = wholeNumber("concurrency", options?.concurrency ?? 4, 1);
  const length =
    input.ContentLength === undefined ? source.length : wholeNumber("ContentLength", input.ContentLength, 0);
  // A file's size is a guide, not a promise: a log may still be growing.
  const total = length ?? fileLength(input.Body);
  const reader = new PartReader(source, length, job);
  const next = (number: number): ReturnType<PartReader["next"]> => reader.next(sizeOfPart(number, partSize, total));
  let loaded = 0;
  const sent = (bytes: number): void => reportProgress(options, { loaded: (loaded += bytes), total });

  const first = await next(1);
  if (!first.isLast) return multipart(runner, job, { first, concurrency, next, sent });
  const output = orThrow(await put(runner, job, first.bytes));
  sent(first.bytes.length);
  return output;
}

export function upload(
  runner: S3Runner,
  input: unknown,
  options: UploadOptions | undefined,
): IntegrationTask<Output, CallError> {
  return runner.job("upload", input, options, async (job) => {
    const { Bucket, Key, Body } = job.input;
    if (options?.tags?.length) job.input.Tagging = toTagging(options.tags);
    checkInput(operationNamed("putObject"), job.input);
    checkHeaders(operationNamed("putObject"), job.input, false);
    const source = new ByteSource("Body", Body);
    try {
      return { Bucket, Key, ...(await send(runner, job, source, options)) };
    } finally {
      source.close();
    }
  });
}
