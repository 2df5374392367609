import type { Attempt, Reply } from "../contract/adapter.js";
import { haltedWith } from "../errors/failure-of.js";
import type { Failure } from "../errors/failure.js";
import { cutBody } from "../errors/network-failure.js";

// Any reply past this size is a download, whatever it holds.
const LARGE_BYTES = 2 ** 20;
const NO_BYTES = new Uint8Array();
const utf8 = new TextDecoder();

/** A reply whose body is kept as bytes, and decoded when first asked for. */
export class BufferedReply implements Reply {
  readonly status: number;
  readonly headers: Reply["headers"];
  bytes: Uint8Array = NO_BYTES;
  #text: string | undefined;

  constructor(status: number, headers: Reply["headers"]) {
    this.status = status;
    this.headers = headers;
  }

  get body(): string {
    return this.bytes.length === 0 ? "" : (this.#text ??= utf8.decode(this.bytes));
  }
}

const refusedByStatus = (status: number): boolean => status >= 400 && status < 500 && status !== 408;

function tooLarge(reply: Reply, limit: number): Failure {
  const outcome = refusedByStatus(reply.status) ? "not-applied" : "unknown";
  return {
    kind: "HttpException",
    code: "ResponseTooLarge",
    outcome,
    message: `the reply is over policy.maxResponseBytes (${limit}). Stream it, or raise the limit.`,
  };
}

/**
 * Reads a whole body, within `maxResponseBytes`. A cut one ends the attempt, since SDKs swallow that error.
 * `isFile`, or a large size, puts it under `idleTimeoutMs` in place of the policy's deadlines.
 */
export async function readBody(
  attempt: Attempt,
  reply: Reply,
  next: () => Promise<{ readonly done?: boolean | undefined; readonly value?: Uint8Array | undefined }>,
  isFile: boolean,
): Promise<Uint8Array> {
  const limit = attempt.maxResponseBytes;
  const chunks: Uint8Array[] = [];
  let size = 0;
  const declared = Number(reply.headers.get("content-length"));
  if (declared > limit) throw attempt.fail(tooLarge(reply, limit));
  try {
    for (;;) {
      if (isFile || declared > LARGE_BYTES || size > LARGE_BYTES) attempt.progress(attempt.bufferedIdleMs);
      const { done, value } = await next();
      if (done || !value) break;
      if ((size += value.length) > limit) throw attempt.fail(tooLarge(reply, limit));
      chunks.push(value);
    }
  } catch (thrown) {
    if (haltedWith(thrown)) throw thrown;
    // Headers alone can show a rate limit or an outage, and its wait must not be lost with the body.
    const fromHeaders = reply.status >= 400 ? attempt.classify(reply) : undefined;
    if (fromHeaders?.kind === "RateLimited" || fromHeaders?.kind === "Unavailable") throw attempt.fail(fromHeaders);
    throw attempt.fail({ ...cutBody(thrown), outcome: refusedByStatus(reply.status) ? "not-applied" : "unknown" });
  }
  return chunks.length === 1 && chunks[0] ? chunks[0] : Buffer.concat(chunks, size);
}
