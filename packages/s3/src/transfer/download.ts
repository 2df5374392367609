import type { CallError, IntegrationTask } from "@org/integration-core";
import {
  cutBody,
  failureOf,
  Halt,
  openDestination,
  orThrow,
  type Destination,
  peekText,
  quietStream,
  type Attempt,
  type Failure,
  type Input,
  type Job,
} from "@org/integration-core/adapter";
import { chunksOf } from "../reply/response-body.js";
import type { DownloadOptions } from "../request/call-options.js";
import type { S3Runner } from "../request/call.js";
import { plan, type Output } from "../request/plan.js";
import type { Exchange } from "../request/transport.js";
import { operationNamed } from "../schema/operations.js";
import { reportProgress } from "./report-progress.js";
import { wholeChecksum, type WholeChecksum } from "./whole-checksum.js";

/** The output's members for these headers. */
const checksumMembers = (headers: Exchange["checksums"]): Output =>
  Object.fromEntries(
    operationNamed("getObject").output.flatMap(({ name, traits }) => {
      const value = headers?.[traits.httpHeader?.toLowerCase() ?? ""];
      return value === undefined ? [] : [[name, value]];
    }),
  );

const rangeStart = (output: Output): number =>
  Number(/^bytes (\d+)-/.exec(peekText(output, "ContentRange") ?? "")?.[1] ?? 0);
const brokenDestination = (thrown: unknown): Failure => ({
  ...failureOf(thrown, "the destination failed"),
  byCaller: true,
});

/** One object on its way to a destination, over as many requests as it takes. */
class Transfer {
  readonly checksBody = true;
  first: Output | undefined;
  loaded = 0;
  current: Attempt | undefined;
  readonly #destination: Destination;
  readonly #options: DownloadOptions | undefined;
  readonly #patienceMs: number;
  readonly #isPart: boolean;
  #checksum: WholeChecksum | undefined;

  constructor(destination: Destination, options: DownloadOptions | undefined, patienceMs: number, isPart: boolean) {
    this.#isPart = isPart;
    this.#destination = destination;
    this.#options = options;
    this.#patienceMs = patienceMs;
    destination.closed.catch((thrown: unknown) => this.current?.fail(brokenDestination(thrown)));
  }

  get #total(): number | undefined {
    return typeof this.first?.ContentLength === "number" ? this.first.ContentLength : undefined;
  }

  /** Asks for the rest, and only of the same object. */
  readonly members = (): Input => {
    if (!this.first || this.loaded === 0) return {};
    const start = rangeStart(this.first);
    const end = this.first.ContentRange && this.#total !== undefined ? start + this.#total - 1 : "";
    return { Range: `bytes=${start + this.loaded}-${end}`, IfMatch: this.first.ETag, PartNumber: undefined };
  };

  readonly consume = async (output: Output, attempt: Attempt, { checksums }: Exchange): Promise<Output> => {
    const { Body, ...fields } = output;
    if (!this.first || this.loaded === 0) {
      this.first = { ...fields, ...checksumMembers(checksums) };
      this.#checksum = this.#isCovered(attempt, fields) ? await wholeChecksum(this.first) : undefined;
    }
    if (fields.ETag !== this.first.ETag)
      throw attempt.fail({
        kind: "Conflict",
        code: "PreconditionFailed",
        message: "the object changed during the download.",
      });
    // A store that ignores Range sends again what we have.
    let skip = rangeStart(this.first) + this.loaded - rangeStart(fields);
    if (skip < 0)
      throw attempt.fail({
        kind: "HttpException",
        code: "UnexpectedRange",
        message: "the store resumed past the missing bytes.",
      });
    this.current = attempt;
    try {
      attempt.progress();
      for await (const whole of chunksOf(Body)) {
        attempt.signal.throwIfAborted();
        const chunk = whole.subarray(skip);
        skip = Math.max(0, skip - whole.length);
        if (chunk.length > 0) await this.#write(chunk, attempt);
        // Without an ETag the rest may be of another object; with nothing missing, the fault is in what we have.
        attempt.unrepeatable = this.loaded > 0 && (!this.first.ETag || this.loaded === this.#total);
        attempt.progress();
      }
    } catch (thrown) {
      throw thrown instanceof Halt ? thrown : attempt.fail(cutBody(thrown));
    }
    if (this.#total !== undefined && this.loaded !== this.#total)
      throw attempt.fail(cutBody(`${this.loaded} of ${this.#total} bytes came`));
    // The bytes have gone to the destination, so asking again could not put them right.
    attempt.unrepeatable = true;
    await this.#checksum?.verify();
    return this.first;
  };

  /** Whether a checksum was asked for, and is that of these very bytes. Some stores give the whole object's with a range. */
  #isCovered(attempt: Attempt, fields: Output): boolean {
    if (!peekText(attempt.request?.headers, "x-amz-checksum-mode")) return false;
    const size = /\/(\d+)$/.exec(peekText(fields, "ContentRange") ?? "")?.[1];
    return size === undefined || Number(size) === fields.ContentLength || this.#isPart;
  }

  async #write(chunk: Uint8Array, attempt: Attempt): Promise<void> {
    const { stream, closed } = this.#destination;
    this.loaded += chunk.length;
    this.#checksum?.update(chunk);
    try {
      if (stream.destroyed || stream.writableEnded)
        await closed.then(() => Promise.reject(new Error("it was ended by somebody else")));
      if (!stream.write(chunk)) {
        // A slow destination is not a stalled server, and asking again would not hurry it.
        attempt.unrepeatable = true;
        attempt.progress(this.#patienceMs);
        await new Promise((drained) => stream.once("drain", drained));
      }
    } catch (thrown) {
      throw new Halt(brokenDestination(thrown));
    }
    reportProgress(this.#options, { loaded: this.loaded, total: this.#total });
  }
}

async function receive(transfer: Transfer, runner: S3Runner, job: Job): Promise<Output> {
  for (;;) {
    const before = transfer.loaded;
    const result = await runner.call("getObject", job.input, job.steps, (input, connection) =>
      plan(operationNamed("getObject"), input, connection, transfer),
    );
    // Retries that moved bytes earn a new round, so a long download outlasts many cuts.
    const earned = transfer.loaded > before && !transfer.current?.unrepeatable && runner.policy.retry.attempts > 1;
    const inTime = job.remainingMs !== 0 && !job.steps.within?.signals.some(({ aborted }) => aborted);
    if (result.isOk || !result.error.transient || !earned || !inTime) return orThrow(result);
  }
}

export function download(
  runner: S3Runner,
  input: unknown,
  to: unknown,
  options: DownloadOptions | undefined,
): IntegrationTask<Output, CallError> {
  quietStream(to);
  return runner.job("getObject", input, options, async (job) => {
    const destination = await openDestination(to);
    const patienceMs = Math.max(runner.policy.idleTimeoutMs, runner.policy.timeoutMs);
    const transfer = new Transfer(destination, options, patienceMs, job.input.PartNumber !== undefined);
    try {
      const output = await receive(transfer, runner, job);
      destination.stream.end();
      await job.wait(
        destination.closed.catch((thrown: unknown) => Promise.reject(new Halt(brokenDestination(thrown)))),
        patienceMs,
      );
      await destination.commit();
      return output;
    } catch (thrown) {
      await destination.discard(transfer.loaded > 0 ? job.toError(thrown) : undefined);
      throw thrown;
    }
  });
}
