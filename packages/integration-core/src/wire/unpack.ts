import type { Attempt } from "../contract/adapter.js";
import { Halt } from "../errors/failure.js";
import { peek } from "../errors/peek.js";

type Zlib = typeof import("node:zlib");
type Unpacker = (bytes: Uint8Array, options: object, done: (error: Error | null, result: Buffer) => void) => void;

export const hasZlibHeader = ([first = 0, second = 0]: Uint8Array): boolean =>
  (first & 0x0f) === 8 && (first * 256 + second) % 31 === 0;

function unpackerFor(zlib: Zlib, encoding: string, bytes: Uint8Array): Unpacker | undefined {
  if (encoding === "gzip" || encoding === "x-gzip") return zlib.unzip;
  // Many servers leave out the header that the standard asks for.
  if (encoding === "deflate") return hasZlibHeader(bytes) ? zlib.inflate : zlib.inflateRaw;
  return encoding === "br" ? zlib.brotliDecompress : undefined;
}

/**
 * Undoes a gzip, deflate or br `encoding`, or gives `undefined` for any other. It throws a `Halt` for bytes that do not
 * unpack, or that unpack to more than `maxResponseBytes` or than one string can hold.
 */
export async function unpack(attempt: Attempt, bytes: Uint8Array, encoding: string): Promise<Uint8Array | undefined> {
  const unpacker = unpackerFor(process.getBuiltinModule("node:zlib"), encoding, bytes);
  if (!unpacker) return undefined;
  const { MAX_STRING_LENGTH } = process.getBuiltinModule("node:buffer").constants;
  const maxOutputLength = Math.ceil(Math.min(attempt.maxResponseBytes, MAX_STRING_LENGTH));
  const halt = (error: Error): Halt =>
    new Halt(
      peek(error, "code") === "ERR_BUFFER_TOO_LARGE"
        ? {
            kind: "HttpException",
            code: "ResponseTooLarge",
            message: `the reply unpacks to over ${maxOutputLength} bytes. See policy.maxResponseBytes.`,
          }
        : {
            kind: "HttpException",
            code: "UnexpectedFormat",
            message: `the reply is declared as ${encoding}, but does not unpack.`,
          },
    );
  return new Promise((resolve, reject) =>
    unpacker(bytes, { maxOutputLength }, (error, result) => (error ? reject(halt(error)) : resolve(result))),
  );
}
