import { Halt, peek, type Attempt, type Job } from "@org/integration-core/adapter";
import type { S3Runner } from "../request/call.js";
import type { Output } from "../request/plan.js";
import { copyRange, getRange, membersFor, type ByteRange, type Write } from "./byte-range.js";

// A destination may keep what it is given, so it gets copies. Small ones are freed young, which keeps memory flat.
const COPY_BYTES = 64 * 1024;
// How a store that has no ranges refuses one.
const RANGE_REFUSED = new Set<unknown>([400, 416, 501]);

interface Part {
  readonly buffer: Buffer;
  readonly size: number;
  filled: number;
}

export interface Parallelism {
  readonly concurrency: number;
  readonly partSize: number;
}

/** Fetches an object's later ranges side by side, into buffers that it uses again, and hands them on in order. */
export class ReadAhead {
  /** Set if the store does not serve ranges. What is missing must then come in one request. */
  isRefused = false;
  /** The first failure of a range, which has cancelled the job. */
  failure: { readonly thrown: unknown } | undefined;
  readonly #runner: S3Runner;
  readonly #job: Job;
  readonly #unasked: ByteRange;
  readonly #partSize: number;
  readonly #onRefused: () => void;
  readonly #controller = new AbortController();
  readonly #parts: Part[] = [];
  readonly #running = new Set<Promise<unknown>>();
  #wake: (() => void) | undefined;

  constructor(runner: S3Runner, job: Job, rest: ByteRange, parallelism: Parallelism, onRefused: () => void) {
    this.#runner = runner;
    this.#job = job;
    this.#unasked = rest;
    this.#partSize = parallelism.partSize;
    this.#onRefused = onRefused;
    // The object's first request is one of them.
    for (let count = 1; count < parallelism.concurrency && rest.from < rest.to; count++) this.#askForNext();
  }

  /** Call it once the first request is over. It stops early if ranges are refused, and throws if one failed. */
  async drain(write: Write): Promise<void> {
    this.#askForNext();
    for (let part; (part = this.#parts.shift()); this.#askForNext(part.buffer)) {
      for (let taken = 0; taken < part.size;) {
        if (this.failure) throw this.failure.thrown;
        if (this.isRefused) return;
        const bytes = part.buffer.subarray(taken, Math.min(part.filled, taken + COPY_BYTES));
        taken += bytes.length;
        if (bytes.length > 0) await write(Buffer.from(bytes));
        else await new Promise<void>((resolve) => (this.#wake = resolve));
      }
    }
    await Promise.all(this.#running);
    if (this.failure) throw this.failure.thrown;
  }

  /** Ends the requests that are left, and waits until they have ended. */
  async stop(): Promise<void> {
    this.#controller.abort();
    await Promise.all(this.#running);
  }

  #askForNext(spare?: Buffer): void {
    const { etag, from, to } = this.#unasked;
    const size = Math.min(this.#partSize, to - from);
    if (size === 0 || this.#controller.signal.aborted) return;
    this.#unasked.from += size;
    const part = { buffer: spare ?? Buffer.allocUnsafeSlow(size), size, filled: 0 };
    this.#parts.push(part);
    const running: Promise<unknown> = this.#fill(part, { etag, from, to: from + size })
      .catch((thrown: unknown) => this.#fail(thrown))
      .then(() => this.#running.delete(running));
    this.#running.add(running);
  }

  #fill(part: Part, wanted: ByteRange): Promise<void> {
    const keep = (chunk: Uint8Array): void => {
      part.buffer.set(chunk, part.filled);
      part.filled += chunk.length;
      this.#wake?.();
    };
    const consume = (output: Output, attempt: Attempt): Promise<void> => {
      if (output.ContentRange) return copyRange(output, wanted, attempt, keep);
      // Each range would bring the whole object.
      this.#refuse();
      throw new Halt({ kind: "Cancelled", message: "the store ignores Range." });
    };
    return getRange(this.#runner, this.#job, {
      signal: this.#controller.signal,
      members: () => membersFor(wanted),
      position: () => wanted.from,
      consume,
    });
  }

  #fail(thrown: unknown): void {
    if (this.#controller.signal.aborted) return;
    if (RANGE_REFUSED.has(peek(thrown, "status"))) return this.#refuse();
    this.failure ??= { thrown };
    this.#job.cancel();
    this.#wake?.();
  }

  #refuse(): void {
    this.isRefused = true;
    this.#controller.abort();
    this.#onRefused();
    this.#wake?.();
  }
}
