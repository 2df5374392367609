import type { IncomingMessage } from "node:http";
import { pipeline, type Transform } from "node:stream";
import { createBrotliDecompress, createGunzip, createInflate, createInflateRaw } from "node:zlib";
import { hasZlibHeader } from "../wire/unpack.js";

type Chunks = AsyncGenerator<Uint8Array, undefined>;

// Each layer multiplies what a few bytes can unpack to.
const MAX_ENCODINGS = 5;
const KNOWN_ENCODING = /^((x-)?gzip|deflate|br|identity)$/;

async function* rawChunks(message: IncomingMessage): Chunks {
  // A small reply is usually all there, and one `read` costs far less than an iterator.
  if (!message.complete || message.destroyed) return yield* message;
  const whole: Uint8Array | null = message.read();
  if (whole) yield whole;
  // By then its socket is free for the caller's next request.
  if (!message.destroyed) await new Promise((closed) => message.once("close", closed));
}

function decoderFor(encoding: string, start: Uint8Array): Transform {
  if (encoding === "br") return createBrotliDecompress();
  if (encoding !== "deflate") return createGunzip();
  return hasZlibHeader(start) ? createInflate() : createInflateRaw();
}

/** Unlike fetch, it fails for packed bytes that end too soon. */
async function* decode(packed: Chunks, encoding: string): Chunks {
  // Two bytes tell which kind of deflate it is.
  let start = Buffer.alloc(0);
  while (start.length < 2) {
    const { value } = await packed.next();
    if (!value) break;
    start = Buffer.concat([start, value]);
  }
  if (start.length === 0) return;
  async function* all(): Chunks {
    yield start;
    yield* packed;
  }
  // A failure reaches the reader through the decoder.
  yield* pipeline(all(), decoderFor(encoding, start), () => {});
}

/** A reply's body without its `content-encoding`. One that we do not know stays on, as with fetch. */
export function decodedChunks(message: IncomingMessage, header: string | null): Chunks {
  const raw = rawChunks(message);
  if (!header) return raw;
  const encodings = header.split(",").map((name) => name.trim().toLowerCase());
  if (encodings.length > MAX_ENCODINGS || !encodings.every((name) => KNOWN_ENCODING.test(name))) return raw;
  return encodings.filter((name) => name !== "identity").reduceRight(decode, raw);
}
