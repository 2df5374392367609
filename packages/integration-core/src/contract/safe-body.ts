import { haltedWith } from "../errors/failure-of.js";
import type { Failure } from "../errors/failure.js";
import type { CallError } from "../errors/kinds.js";
import { cutBody } from "../errors/network-failure.js";
import { STALLED, type Deadline } from "../time/deadline.js";

// A body up to this size is taken off its socket even if nobody reads it.
const READ_AHEAD_BYTES = 256 * 1024;

interface Parts {
  readonly chunks: AsyncIterable<Uint8Array> | Uint8Array;
  readonly deadline: Deadline;
  readonly idleMs: number;
  toError(failure: Failure): CallError;
  close(): void;
}

/** A reply's body after its call has settled. The idle clock runs only while we wait for the server, never for the reader. */
export class SafeBody {
  readonly #parts: Parts;
  /** Unset once the body is over. */
  #source: AsyncIterator<Uint8Array> | undefined;
  readonly #queue: Uint8Array[] = [];
  #queuedBytes = 0;
  #pulling: Promise<void> | undefined;
  #error: CallError | undefined;

  constructor(parts: Parts) {
    this.#parts = parts;
    const { chunks } = parts;
    if (!(chunks instanceof Uint8Array)) this.#source = chunks[Symbol.asyncIterator]();
    else if (chunks.length > 0) this.#queue.push(chunks);
    this.#pull();
  }

  /** The next chunk, or `undefined` at the end. It rejects with an `IntegrationError`. */
  async read(): Promise<Uint8Array | undefined> {
    while (this.#queue.length === 0 && this.#pulling) await this.#pulling;
    const chunk = this.#queue.shift();
    if (!chunk && this.#error) throw this.#error;
    this.#queuedBytes -= chunk?.length ?? 0;
    this.#pull();
    return chunk;
  }

  cancel(): void {
    this.#parts.deadline.stop({ kind: "Cancelled", message: "the body was closed before its end." });
  }

  /** Ends the body for a reason of the reader's. Returns the error to throw. */
  fail(failure: Failure): CallError {
    this.#parts.deadline.stop(failure);
    return this.#parts.toError(failure);
  }

  toWebStream(): ReadableStream<Uint8Array> {
    const pull = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
      const chunk = await this.read();
      if (chunk) controller.enqueue(chunk);
      else controller.close();
    };
    return new ReadableStream({ pull, cancel: () => this.cancel() }, { highWaterMark: 0 });
  }

  #pull(): void {
    if (!this.#source || this.#pulling) return;
    if (this.#queuedBytes > READ_AHEAD_BYTES) return this.#parts.deadline.watch((failure) => this.#end(failure));
    this.#pulling = this.#take(this.#source).then(() => {
      this.#pulling = undefined;
      this.#pull();
    });
  }

  async #take(source: AsyncIterator<Uint8Array>): Promise<void> {
    const { deadline, idleMs } = this.#parts;
    try {
      deadline.check();
      const { done, value } = await deadline.wait(source.next(), { ms: idleMs, failure: STALLED });
      if (done) return this.#end(undefined);
      this.#queue.push(value);
      this.#queuedBytes += value.length;
      deadline.check();
    } catch (thrown) {
      this.#end(haltedWith(thrown) ?? cutBody(thrown));
    }
  }

  #end(failure: Failure | undefined): void {
    if (!this.#source) return;
    this.#source = undefined;
    this.#error = failure && this.#parts.toError(failure);
    this.#parts.deadline.dispose();
    this.#parts.close();
  }
}
