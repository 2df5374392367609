import type { Attempt } from "../contract/adapter.js";
import { BufferedReply, readBody } from "./read-body.js";
import { transmit } from "./transmit.js";

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

/** A method of `httpFetch`'s responses, which gives the body without a web stream. Registered, since each entry is a bundle of its own. */
export const CHUNKS: unique symbol = Symbol.for("@org/integration-core/chunks");

interface Chunks {
  next(): Promise<{ readonly done?: boolean | undefined; readonly value?: Uint8Array | undefined }>;
}

/** As much of a `Response` as SDKs use. Building a real one would cost a tenth of the call's CPU. */
export interface ReadResponse {
  readonly ok: boolean;
  readonly status: number;
  readonly statusText: string;
  readonly url: string;
  readonly redirected: boolean;
  readonly headers: Headers;
  text(): Promise<string>;
  json(): Promise<unknown>;
  arrayBuffer(): Promise<ArrayBuffer>;
}

/** Sends a request, and records on the attempt what left and what came back. Without `fetch` it uses the global one of that moment. */
export async function sendRequest(
  attempt: Attempt,
  url: string,
  init: RequestInit,
  fetch: Fetch = globalThis.fetch,
): Promise<Response> {
  attempt.request ??= init;
  const response = await transmit(attempt, () => fetch(url, { ...init, signal: attempt.signal }));
  attempt.reply = new BufferedReply(response.status, response.headers);
  return response;
}

function chunksOf(response: Response & { [CHUNKS]?(): Chunks | undefined }): Chunks | undefined {
  const direct = response[CHUNKS]?.();
  if (direct) return direct;
  const { body } = response;
  if (!body) return undefined;
  // node-fetch, a common way to use a proxy, gives a Node stream.
  const reader = "getReader" in body ? body.getReader() : undefined;
  return reader ? { next: () => reader.read() } : body[Symbol.asyncIterator]();
}

/** Reads the body of a response from `sendRequest`. `isFile` puts it under `idleTimeoutMs`. */
export async function readResponse(attempt: Attempt, response: Response, isFile = false): Promise<ReadResponse> {
  const { ok, status, statusText, url, redirected, headers } = response;
  const reply = new BufferedReply(status, headers);
  attempt.reply = reply;
  const chunks = chunksOf(response);
  if (chunks) reply.bytes = await readBody(attempt, reply, () => chunks.next(), isFile);
  return {
    ok,
    status,
    statusText,
    url,
    redirected,
    headers,
    text: async () => reply.body,
    json: async () => JSON.parse(reply.body),
    arrayBuffer: async () => new Uint8Array(reply.bytes).buffer,
  };
}
