import { wrongLength, type ByteSource, type Job } from "@org/integration-core/adapter";

export interface Part {
  readonly bytes: Uint8Array;
  readonly isLast: boolean;
  /** Hands the memory back for a later part, which keeps a long upload's footprint flat. */
  readonly release: () => void;
}

/** Cuts a source into parts, each in memory so that it can be retried alone. */
export class PartReader {
  readonly #source: ByteSource;
  readonly #job: Job;
  readonly #length: number | undefined;
  readonly #free: Buffer[] = [];
  #pending: Uint8Array | undefined;
  #ended = false;
  #total = 0;

  constructor(source: ByteSource, length: number | undefined, job: Job) {
    this.#source = source;
    this.#length = length;
    this.#job = job;
  }

  async next(size: number): Promise<Part> {
    const first = await this.#peek();
    let bytes: Uint8Array;
    let buffer: Buffer | undefined;
    // A stream may reuse its chunk, so only a body that is whole in memory is sent without a copy.
    if (
      !first ||
      (!this.#source.isStream &&
        first.length >= Math.min(size, (this.#source.length ?? 0) - this.#total + first.length))
    ) {
      bytes = first?.subarray(0, size) ?? new Uint8Array();
      this.#pending = first?.subarray(size);
    } else {
      const spare = this.#free.pop();
      buffer = spare?.length === size ? spare : Buffer.allocUnsafeSlow(Math.min(size, this.#length ?? size));
      let filled = 0;
      for (let chunk; filled < buffer.length && (chunk = await this.#peek());) {
        const taken = chunk.subarray(0, buffer.length - filled);
        buffer.set(taken, filled);
        filled += taken.length;
        this.#pending = chunk.subarray(taken.length);
      }
      bytes = buffer.subarray(0, filled);
    }
    return { bytes, isLast: !(await this.#peek()), release: () => buffer && this.#free.push(buffer) };
  }

  async #peek(): Promise<Uint8Array | undefined> {
    while (!this.#pending?.length && !this.#ended) {
      this.#pending = await this.#job.wait(this.#source.read());
      this.#ended = this.#pending === undefined;
      this.#total += this.#pending?.length ?? 0;
      const length = this.#length;
      if (length !== undefined && (this.#total > length || (this.#ended && this.#total < length)))
        throw wrongLength(length, this.#total);
    }
    return this.#pending?.length ? this.#pending : undefined;
  }
}
