import type { CallError, IntegrationTask } from "@org/integration-core";
import {
  peekText,
  quietStream,
  saveTo,
  wholeNumber,
  type Attempt,
  type Job,
  type Sink,
} from "@org/integration-core/adapter";
import type { DownloadOptions } from "../request/call-options.js";
import type { S3Runner } from "../request/call.js";
import type { Output } from "../request/plan.js";
import type { Exchange } from "../request/transport.js";
import { copyRange, getRange, membersFor, rangeOf, type ByteRange } from "./byte-range.js";
import { ReadAhead, type Parallelism } from "./read-ahead.js";
import { reportProgress } from "./report-progress.js";
import { checksumMembers, wholeChecksum, type WholeChecksum } from "./whole-checksum.js";

// More ranges than this would only wait in line, each with its buffer.
const MAX_CONCURRENCY = 256;
const MAX_PART_SIZE = 2 ** 30;

function readParallelism(options: DownloadOptions | undefined): Parallelism {
  return {
    concurrency: Math.min(MAX_CONCURRENCY, wholeNumber("concurrency", options?.concurrency ?? 4, 1)),
    partSize: Math.min(MAX_PART_SIZE, wholeNumber("partSize", options?.partSize ?? 8 * 2 ** 20, 1)),
  };
}

/** Whether a checksum was asked for, and is that of these very bytes. Some stores give the whole object's with a range. */
function isCovered(attempt: Attempt, output: Output, job: Job): boolean {
  if (!peekText(attempt.request?.headers, "x-amz-checksum-mode")) return false;
  const size = /\/(\d+)$/.exec(peekText(output, "ContentRange") ?? "")?.[1];
  return size === undefined || Number(size) === output.ContentLength || job.input.PartNumber !== undefined;
}

/** `If-Match` never holds for a weak ETag. */
const canSplit = ({ etag, to }: ByteRange, output: Output): boolean =>
  etag !== undefined && !etag.startsWith("W/") && to !== Infinity && output.AcceptRanges !== "none";

/**
 * One object on its way to a sink. The first request is the caller's own, since only its reply has the whole object's
 * checksum. If that reply is large, it is read as far as one part, and ranges bring the rest.
 */
class Download {
  readonly #runner: S3Runner;
  readonly #job: Job;
  readonly #sink: Sink;
  readonly #parallelism: Parallelism;
  readonly #options: DownloadOptions | undefined;
  #output: Output = {};
  /** `from` is how far the sink has come, and `to` where the request that feeds it must stop. */
  #wanted: ByteRange = { etag: undefined, from: 0, to: Infinity };
  #end = Infinity;
  #checksum: WholeChecksum | undefined;
  #ahead: ReadAhead | undefined;

  constructor(runner: S3Runner, job: Job, sink: Sink, parallelism: Parallelism, options: DownloadOptions | undefined) {
    this.#runner = runner;
    this.#job = job;
    this.#sink = sink;
    this.#parallelism = parallelism;
    this.#options = options;
  }

  async run(): Promise<Output> {
    try {
      await this.#get();
      await this.#ahead?.drain((chunk) => {
        this.#wanted.from += chunk.length;
        return this.#write(chunk);
      });
      if (this.#ahead?.isRefused && this.#wanted.from < this.#end) await this.#get();
    } catch (thrown) {
      throw this.#ahead?.failure ? this.#ahead.failure.thrown : thrown;
    } finally {
      await this.#ahead?.stop();
    }
    await this.#checksum?.verify();
    return this.#output;
  }

  #get(): Promise<void> {
    return getRange(this.#runner, this.#job, {
      members: () => (this.#sink.written === 0 || this.#ahead?.isRefused ? {} : membersFor(this.#wanted)),
      position: () => this.#sink.written,
      consume: async (output, attempt, exchange) => {
        if (this.#sink.written === 0) await this.#begin(output, attempt, exchange);
        await copyRange(output, this.#wanted, attempt, (chunk) => this.#write(chunk, attempt));
      },
    });
  }

  /** Until a byte has been written, any version of the object will do. */
  async #begin(output: Output, attempt: Attempt, { checksums }: Exchange): Promise<void> {
    const { Body: _body, ...fields } = output;
    const { concurrency, partSize } = this.#parallelism;
    const whole = rangeOf(fields);
    const isSplit = concurrency > 1 && canSplit(whole, fields);
    this.#output = { ...fields, ...checksumMembers(checksums) };
    this.#wanted = isSplit ? { ...whole, to: Math.min(whole.to, whole.from + partSize) } : whole;
    this.#end = whole.to;
    this.#checksum = isCovered(attempt, fields, this.#job) ? await wholeChecksum(this.#output) : undefined;
  }

  async #write(chunk: Uint8Array, attempt?: Attempt): Promise<void> {
    if (!this.#ahead && this.#wanted.to < this.#end) this.#readAhead();
    this.#checksum?.update(chunk);
    await this.#sink.write(chunk, attempt);
    const { ContentLength } = this.#output;
    const total = typeof ContentLength === "number" ? ContentLength : undefined;
    reportProgress(this.#options, { loaded: this.#sink.written, total });
  }

  #readAhead(): void {
    const rest = { etag: this.#wanted.etag, from: this.#wanted.to, to: this.#end };
    this.#ahead = new ReadAhead(this.#runner, this.#job, rest, this.#parallelism, () => (this.#wanted.to = this.#end));
  }
}

export function download(
  runner: S3Runner,
  input: unknown,
  to: unknown,
  options: DownloadOptions | undefined,
): IntegrationTask<Output, CallError> {
  quietStream(to);
  return runner.job("getObject", input, options, (job) => {
    const parallelism = readParallelism(options);
    return saveTo(to, job, runner.policy, (sink) => new Download(runner, job, sink, parallelism, options).run());
  });
}
