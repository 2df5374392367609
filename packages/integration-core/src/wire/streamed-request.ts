import type { Attempt } from "../contract/adapter.js";
import { quietStream, type ByteSource } from "./byte-source.js";
import { sendBytes } from "./send-bytes.js";

/** The part of a fetch request that uploads `source` under `idleTimeoutMs`. */
export function streamedRequest(
  attempt: Attempt,
  source: ByteSource,
  length: number | undefined,
  headers: Record<string, string>,
): RequestInit {
  // A Node stream is the one kind that every fetch takes: node-fetch would send any other as its name.
  const { Readable } = process.getBuiltinModule("node:stream");
  const body = Readable.from(sendBytes(attempt, source, length), { objectMode: false });
  quietStream(body);
  return {
    headers: length === undefined ? headers : { ...headers, "content-length": String(length) },
    body,
    duplex: "half",
    // With any other values fetch keeps a copy of the whole body, in case of a redirect.
    redirect: "error",
    window: null,
  };
}
