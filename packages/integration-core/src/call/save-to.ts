import type { Attempt } from "../contract/adapter.js";
import type { ResolvedPolicy } from "../contract/resolve-policy.js";
import { failureOf } from "../errors/failure-of.js";
import { Halt } from "../errors/failure.js";
import { openDestination, type Destination } from "../wire/destination.js";
import type { Job } from "./job.js";

/** Takes a download's bytes, in order. */
export interface Sink {
  readonly written: number;
  /** Waits while the destination is full, and throws a `Halt` if it failed. It keeps `chunk`. Give the attempt that brought it, if that is still running. */
  write(chunk: Uint8Array, attempt?: Attempt): Promise<void>;
}

class DestinationSink implements Sink {
  written = 0;
  broken: Halt | undefined;
  readonly #destination: Destination;
  readonly #job: Job;
  readonly #patienceMs: number;

  constructor(destination: Destination, job: Job, { idleTimeoutMs, timeoutMs }: ResolvedPolicy) {
    this.#destination = destination;
    this.#job = job;
    this.#patienceMs = Math.max(idleTimeoutMs, timeoutMs);
    destination.closed.catch((thrown: unknown) => this.#break(thrown));
  }

  async write(chunk: Uint8Array, attempt?: Attempt): Promise<void> {
    const { stream } = this.#destination;
    if (stream.destroyed || stream.writableEnded) {
      await this.#closed();
      throw this.#break(new Error("it was ended by somebody else"));
    }
    this.written += chunk.length;
    this.#destination.wrote?.(this.written);
    try {
      if (stream.write(chunk)) return;
    } catch (thrown) {
      throw this.#break(thrown);
    }
    const drained = new Promise<void>((resolve) => stream.once("drain", resolve));
    if (!attempt) return this.#job.wait(drained, this.#patienceMs);
    // A slow destination is not a stalled server, and asking again would not hurry it.
    const { unrepeatable } = attempt;
    attempt.unrepeatable = true;
    attempt.progress(this.#patienceMs);
    await drained;
    attempt.signal.throwIfAborted();
    attempt.unrepeatable = unrepeatable;
  }

  async end(): Promise<void> {
    this.#destination.stream.end();
    await this.#closed();
    await this.#destination.commit();
  }

  #closed(): Promise<void> {
    return this.#job.wait(this.#destination.closed, this.#patienceMs);
  }

  #break(thrown: unknown): Halt {
    this.broken ??= new Halt({ ...failureOf(thrown, "the destination failed"), byCaller: true });
    this.#job.cancel();
    return this.broken;
  }
}

/**
 * Runs a download into `to`, a path or a Writable. A path is replaced only when `receive` succeeds. A Writable is then
 * ended; after a failure it is destroyed if it got a part, and left alone if it got nothing.
 */
export async function saveTo<T>(
  to: unknown,
  job: Job,
  policy: ResolvedPolicy,
  receive: (sink: Sink) => Promise<T>,
): Promise<T> {
  const destination = await openDestination(to);
  const sink = new DestinationSink(destination, job, policy);
  try {
    const value = await receive(sink);
    await sink.end();
    return value;
  } catch (thrown) {
    const reason = sink.broken ?? thrown;
    await destination.discard(sink.written > 0 ? job.toError(reason) : undefined);
    throw reason;
  }
}
