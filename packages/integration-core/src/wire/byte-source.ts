import { failureOf } from "../errors/failure-of.js";
import { Halt, invalidInput } from "../errors/failure.js";
import { peek } from "../errors/peek.js";

/** What can be uploaded: text, bytes, a Blob, or a Node or web stream. */
export type Bytes =
  | string
  | Uint8Array
  | ArrayBuffer
  | Blob
  | AsyncIterable<Uint8Array | string>
  | ReadableStream<Uint8Array>;

const ignore = (): void => {};
// A generator has no flag that says it is spent, so we remember those that we have read.
const opened = new WeakSet<object>();

interface BlobLike {
  readonly size?: unknown;
  stream(): unknown;
}

/** Also the Blobs and Files of other libraries. */
const isBlob = (value: unknown): value is BlobLike => !isStream(value) && typeof peek(value, "stream") === "function";

/** A Node stream that errors with no listener kills the process. The error is still seen by whoever reads the stream. */
export function quietStream(value: unknown): void {
  if (typeof value !== "object" || value === null || !("pipe" in value && "on" in value)) return;
  // SAFETY: `pipe` and `on` are how Node itself tells its streams.
  const stream = value as NodeJS.ReadableStream;
  stream.removeListener("error", ignore).on("error", ignore);
}

export function isStream(value: unknown): value is AsyncIterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.asyncIterator in value;
}

function asBytes(value: unknown): Uint8Array | undefined {
  const isBoxedText = Object.prototype.toString.call(value) === "[object String]";
  if (typeof value === "string" || isBoxedText) return Buffer.from(String(value));
  if (ArrayBuffer.isView(value)) return Buffer.from(value.buffer, value.byteOffset, value.byteLength);
  return value instanceof ArrayBuffer ? Buffer.from(value) : undefined;
}

/** Refuses a stream that has failed, or that was read before and would upload as empty. */
export function checkUnread(field: string, stream: unknown): void {
  quietStream(stream);
  if (peek(stream, "errored")) throw new Halt(failureOf(peek(stream, "errored"), "the source stream failed"));
  // SAFETY: Node's test takes any object, and also knows web streams.
  const used = process.getBuiltinModule("node:stream").Readable.isDisturbed(stream as NodeJS.ReadableStream);
  if (
    used ||
    opened.has(Object(stream)) ||
    ["readableEnded", "destroyed", "locked"].some((flag) => peek(stream, flag) === true)
  ) {
    throw invalidInput(field, "is a stream that was already read. Pass a new one.");
  }
}

/** A body to upload, read chunk by chunk. */
export class ByteSource {
  /** Known for all but streams, and a Blob that does not say. */
  readonly length: number | undefined;
  /** Whether reading uses it up. */
  readonly isStream: boolean;
  readonly #field: string;
  readonly #body: unknown;
  #chunks: Iterator<Uint8Array, undefined> | undefined;
  #reader: { next(): Promise<{ done?: boolean | undefined; value?: unknown }>; close(): unknown } | undefined;

  constructor(field: string, body: unknown) {
    this.#field = field;
    this.#body = body;
    const whole = asBytes(body);
    this.#chunks = whole && [whole].values();
    this.isStream = isStream(body);
    this.length = isBlob(body) && typeof body.size === "number" ? body.size : whole?.length;
    if (!whole && !this.isStream && !isBlob(body))
      throw invalidInput(field, "must be a string, bytes, a Blob or a stream.");
    if (this.isStream) checkUnread(field, body);
  }

  /** Chunks that are already in memory, without the copy that joining them would cost. */
  static of(chunks: readonly Uint8Array[]): ByteSource {
    const source = Object.assign(new ByteSource("body", ""), {
      length: chunks.reduce((sum, chunk) => sum + chunk.length, 0),
    });
    source.#chunks = chunks.values();
    return source;
  }

  /** The next chunk, or `undefined` at the end. It throws a `Halt`. */
  async read(): Promise<Uint8Array | undefined> {
    if (this.#chunks) return this.#chunks.next().value;
    try {
      const { done, value } = await (this.#reader ??= this.#open()).next();
      const bytes = done ? undefined : asBytes(value);
      if (!done && !bytes) throw invalidInput(this.#field, "is a stream of something other than text or bytes.");
      return bytes;
    } catch (thrown) {
      throw new Halt({ ...failureOf(thrown, "the source stream failed"), byCaller: true });
    }
  }

  /** Releases a stream that reading has begun on. An untouched one stays usable. */
  close(): void {
    const close = async (): Promise<unknown> => this.#reader?.close();
    close().catch(ignore);
  }

  #open(): { next(): Promise<{ done?: boolean | undefined; value?: unknown }>; close(): unknown } {
    const body = isBlob(this.#body) ? this.#body.stream() : this.#body;
    if (body instanceof ReadableStream) {
      const reader = body.getReader();
      return { next: () => reader.read(), close: () => reader.cancel() };
    }
    // SAFETY: the constructor has refused everything else.
    const stream = body as AsyncIterable<unknown> & { destroy?(): void };
    const iterator = stream[Symbol.asyncIterator]();
    if (Object.is(iterator, stream)) opened.add(stream);
    // `return` would queue behind a read that has stalled.
    return { next: () => iterator.next(), close: () => (stream.destroy ? stream.destroy() : iterator.return?.()) };
  }
}
