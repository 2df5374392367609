import type { Attempt } from "../contract/adapter.js";
import type { ByteSource } from "./byte-source.js";
import { sendBytes } from "./send-bytes.js";

/** The part of a fetch request that uploads `source` under `idleTimeoutMs`. */
export function streamedRequest(
  attempt: Attempt,
  source: ByteSource,
  length: number | undefined,
  headers: Record<string, string>,
): RequestInit {
  return {
    headers: length === undefined ? headers : { ...headers, "content-length": String(length) },
    body: sendBytes(attempt, source, length),
    duplex: "half",
    // With any other values fetch keeps a copy of the whole body, in case of a redirect.
    redirect: "error",
    window: null,
  };
}
