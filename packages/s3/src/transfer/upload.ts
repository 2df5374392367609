import type { CallError, IntegrationTask } from "@org/integration-core";
import { ByteSource, invalidInput, orThrow, type Job } from "@org/integration-core/adapter";
import type { UploadOptions } from "../request/call-options.js";
import { call, type S3Runner } from "../request/call.js";
import { checkInput } from "../request/check-input.js";
import type { Output } from "../request/plan.js";
import { fileLength } from "../request/request-body.js";
import { operationNamed } from "../schema/operations.js";
import { multipart } from "./multipart.js";
import { PartReader } from "./part-reader.js";
import { reportProgress } from "./report-progress.js";

const MiB = 2 ** 20;
const MAX_PARTS = 10_000;
const MAX_PART_SIZE = 2 * 1024 * MiB;

function wholeNumber(field: string, value: unknown, least: number): number {
  if (typeof value === "number" && Number.isSafeInteger(value) && value >= least) return value;
  throw invalidInput(field, `must be a whole number of ${least} or more.`);
}

/** S3 takes 10,000 parts at most. Without a length, parts double after each thousand, which reaches its largest object. */
export function sizeOfPart(number: number, partSize: number, total: number | undefined): number {
  if (total !== undefined) return Math.max(partSize, Math.ceil(total / MAX_PARTS));
  return Math.max(partSize, Math.min(MAX_PART_SIZE, partSize * 2 ** Math.floor((number - 1) / 1000)));
}

async function send(
  runner: S3Runner,
  job: Job,
  source: ByteSource,
  options: UploadOptions | undefined,
): Promise<Output> {
  const { input } = job;
  const partSize = wholeNumber("partSize", options?.partSize ?? 8 * MiB, 5 * MiB);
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
  const output = orThrow(await call(runner, "putObject", { ...input, Body: first.bytes }, job.steps));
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
    checkInput(operationNamed("putObject"), job.input);
    const source = new ByteSource("Body", Body);
    try {
      return { Bucket, Key, ...(await send(runner, job, source, options)) };
    } finally {
      source.close();
    }
  });
}
