import { Readable } from "node:stream";
import {
  type Failure,
  Halt,
  isStream,
  peek,
  peekText,
  quietStream,
  type Attempt,
  type SafeBody,
} from "@org/integration-core/adapter";

export const CHECKSUM_MISMATCH: Failure = {
  kind: "Network",
  code: "ChecksumMismatch",
  message: "the bytes that arrived do not match the object's checksum.",
};

/** A small reply is usually all there, and one `read` costs far less than an iterator. */
const hasArrived = (body: unknown): body is Readable =>
  body instanceof Readable && peek(body, "complete") === true && !body.destroyed;

/** A body's chunks, whichever request handler made it. It throws a `Halt` for a checksum that does not match. */
export async function* chunksOf(body: unknown): AsyncGenerator<Uint8Array, undefined> {
  try {
    const whole = hasArrived(body) ? body.read() : body;
    if (whole instanceof Uint8Array) yield whole;
    // SAFETY: a reply's stream is one of bytes.
    else if (isStream(whole)) yield* whole as AsyncIterable<Uint8Array>;
  } catch (thrown) {
    if (!peekText(thrown, "message")?.startsWith("Checksum mismatch")) throw thrown;
    throw new Halt(CHECKSUM_MISMATCH);
  }
}

/** The SDK's `Body`, with its three `transformTo` methods. It fails only with an `IntegrationError`, and only once it is read. */
class SafeReadable extends Readable {
  readonly #body: SafeBody;
  readonly #maxBytes: number;
  #transformed = false;

  constructor(body: SafeBody, maxBytes: number) {
    super();
    this.#body = body;
    this.#maxBytes = maxBytes;
    quietStream(this);
  }

  override _read(): void {
    if (this.#transformed) return void this.destroy(this.#alreadyRead());
    this.#body.read().then(
      (chunk) => this.push(chunk ?? null),
      (error: Error) => this.destroy(error),
    );
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.#body.cancel();
    done(error);
  }

  /** `pipe` passes no error on, which would leave the destination waiting for ever. */
  override pipe<T extends NodeJS.WritableStream>(destination: T, options?: { end?: boolean | undefined }): T {
    const destroy = peek(destination, "destroy");
    if (options?.end !== false && typeof destroy === "function") this.once("error", () => destroy.call(destination));
    return super.pipe(destination, options);
  }

  async #readAll(): Promise<Buffer> {
    this.#claim();
    const chunks: Uint8Array[] = [];
    let size = 0;
    for (let chunk; (chunk = await this.#body.read()); chunks.push(chunk)) {
      if ((size += chunk.length) <= this.#maxBytes) continue;
      throw this.#body.fail({
        kind: "HttpException",
        code: "ResponseTooLarge",
        message: "the Body is over policy.maxResponseBytes. Read it as a stream.",
      });
    }
    return Buffer.concat(chunks, size);
  }

  async transformToByteArray(): Promise<Uint8Array> {
    const bytes = await this.#readAll();
    // A small Buffer shares its memory with others.
    return bytes.buffer.byteLength === bytes.length ? new Uint8Array(bytes.buffer) : new Uint8Array(bytes);
  }

  async transformToString(encoding = "utf8"): Promise<string> {
    const bytes = await this.#readAll();
    return Buffer.isEncoding(encoding) ? bytes.toString(encoding) : new TextDecoder(encoding).decode(bytes);
  }

  transformToWebStream(): ReadableStream<Uint8Array> {
    this.#claim();
    return this.#body.toWebStream();
  }

  /** A second reader would get only what the first left, and take that for the whole object. */
  #claim(): void {
    if (this.readableDidRead) throw this.#alreadyRead();
    this.#transformed = true;
    // The `transformTo` methods go round the stream, which must not then pass for unread.
    Object.defineProperty(this, "readableDidRead", { value: true });
  }

  #alreadyRead(): Error {
    return this.#body.fail({ kind: "InvalidRequest", message: "the Body was already read." });
  }
}

export function safeReadable(attempt: Attempt, body: unknown): Readable {
  // Destroying a reply that has all arrived would cost its keep-alive socket.
  const close = (): unknown => (hasArrived(body) ? body.resume() : body instanceof Readable && body.destroy());
  const chunks: Uint8Array | AsyncIterable<Uint8Array> = hasArrived(body)
    ? (body.read() ?? new Uint8Array())
    : chunksOf(body);
  return new SafeReadable(attempt.stream(chunks, close), attempt.maxResponseBytes);
}
