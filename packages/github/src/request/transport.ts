import type { Readable } from "node:stream";
import {
  ByteSource,
  isStream,
  peek,
  quietStream,
  readResponse,
  sendRequest,
  SLICE_BYTES,
  streamedRequest,
  type Attempt,
  type Fetch,
} from "@org/integration-core/adapter";
import { formatOf, isForeignPage, isStoredFile, type Format } from "../reply/check-reply.js";
import { isOwnOrigin } from "./check-input.js";
import type { GitHubConnection } from "./connect.js";
import type { Endpoint } from "./endpoint.js";

// As in fetch.
const MAX_REDIRECTS = 20;

type Init = Omit<RequestInit, "headers"> & { headers: Record<string, string> };

/** One attempt's exchange, as Octokit's `fetch` option sees it. Octokit itself swallows read errors and invents statuses. */
export interface Exchange {
  readonly attempt: Attempt;
  readonly connection: GitHubConnection;
  readonly endpoint: Endpoint;
  /** The header that Octokit's hooks would have added, if they are skipped. */
  readonly authorization: GitHubConnection["withoutHooks"];
  readonly fetch: Fetch | undefined;
  readonly streamed: boolean;
  readonly repeatable: boolean;
  /** A next page's URL, which must not go through Octokit's templates. */
  readonly exactUrl: string | undefined;
  readonly etag: string | undefined;
  format: Format;
  /** The body was handed on unread. */
  isStreaming: boolean;
}

/** Whether it is worth watching the body's bytes move. Any other is left to fetch. */
function isFile(body: unknown, { route }: Endpoint): boolean {
  if (typeof body === "string") return route.isUpload === true && body.length > SLICE_BYTES;
  return isStream(body) || body instanceof Blob || Number(peek(body, "byteLength")) > SLICE_BYTES;
}

function withBody({ attempt, endpoint }: Exchange, init: Init): RequestInit {
  const { body, headers } = init;
  if (!isFile(body, endpoint)) return { ...init, redirect: "manual" };
  const source = new ByteSource("data", body);
  const declared = Number.parseInt(headers["content-length"] ?? "", 10);
  const streamed = streamedRequest(attempt, source, source.length ?? (declared >= 0 ? declared : undefined), headers);
  // Only a body that can be read again can follow a redirect.
  return { ...init, ...streamed, ...(!source.isStream && { redirect: "manual" }) };
}

/** fetch would repeat a redirected POST as a GET, and a write after a 302 or 303 may have been carried out. */
const keepsWrite = (status: number, method: string | undefined): boolean =>
  status === 307 || status === 308 || (status === 301 && method !== "POST");

/** Follows a write's redirect, as after a rename, only if it keeps the write and stays on this host. */
async function sendWrite(exchange: Exchange, firstUrl: string, init: Init): Promise<Response> {
  const { attempt, connection, fetch } = exchange;
  const mayFollow = (init.redirect ?? "follow") === "follow";
  let url = firstUrl;
  for (let hops = 0; ; hops++) {
    const response = await sendRequest(attempt, url, withBody(exchange, init), fetch);
    const location = mayFollow && keepsWrite(response.status, init.method) && response.headers.get("location");
    const next = location && URL.parse(location, url)?.href;
    if (!next || hops === MAX_REDIRECTS || attempt.unrepeatable || !isOwnOrigin(next, connection)) return response;
    await readResponse(attempt, response);
    url = next;
  }
}

/** A guarded stream of the kind that this fetch gives: node-fetch's is a Node stream. */
function safeStream(attempt: Attempt, body: ReadableStream<Uint8Array> | Readable): unknown {
  if ("getReader" in body) {
    const closer = new AbortController();
    const chunks = body.pipeThrough(new TransformStream<Uint8Array, Uint8Array>(), { signal: closer.signal });
    return attempt.stream(chunks, () => closer.abort()).toWebStream();
  }
  const safe = process
    .getBuiltinModule("node:stream")
    .Readable.fromWeb(attempt.stream(body, () => body.destroy()).toWebStream());
  quietStream(safe);
  return safe;
}

/** The throttling plugin would hold the call for up to an hour, and then send it again. */
function keepThrottleFromPlugins({ attempt, endpoint }: Exchange): void {
  const { reply } = attempt;
  if (!reply) return;
  const mayBeThrottle =
    reply.status === 403 || reply.status === 429 || (endpoint.isGraphql && reply.body.includes("RATE_LIMIT"));
  const failure = mayBeThrottle ? attempt.classify(reply) : undefined;
  if (failure?.kind === "RateLimited") throw attempt.fail(failure);
}

export async function transport(exchange: Exchange, sdkUrl: string, init: Init): Promise<unknown> {
  const { attempt, connection, endpoint, etag } = exchange;
  // A plugin's queue or timer may outlast the attempt.
  attempt.signal.throwIfAborted();
  // A retry plugin must not undo the promise about duplicates.
  const mayRepeat = exchange.repeatable && !connection.isGiven;
  if (attempt.reply && attempt.reply.status !== 401 && !mayRepeat) throw attempt.fail(attempt.classify(attempt.reply));
  const url = exchange.exactUrl ?? sdkUrl;
  Object.assign(init.headers, exchange.authorization);
  if (etag) init.headers["if-none-match"] = etag;
  attempt.request = init;

  const isGet = init.method === "GET" || init.method === "HEAD";
  const response = await (isGet ? sendRequest(attempt, url, init, exchange.fetch) : sendWrite(exchange, url, init));
  const { status, statusText, headers } = response;
  const head = { status, headers, body: "" };
  if (isGet) exchange.format = formatOf(endpoint.format, endpoint.path, init.headers.accept ?? "");
  if (response.redirected && isStoredFile(head)) exchange.format = "file";
  if (exchange.streamed && response.ok && response.body && !isForeignPage(head, exchange.format)) {
    exchange.isStreaming = true;
    return { status, statusText, headers, url: response.url, body: safeStream(attempt, response.body) };
  }

  const read = await readResponse(attempt, response, response.ok && isGet && exchange.format === "file");
  const refusedToken = status === 401 && connection.app && init.headers.authorization?.startsWith("token ");
  const redirected = status >= 300 && status < 400 && status !== 304 && !(isGet && init.redirect === "manual");
  // Left to the SDK, the first is sent again on timers that no deadline stops, and the second passes for a success.
  if ((refusedToken || redirected) && attempt.reply) throw attempt.fail(attempt.classify(attempt.reply));
  if (connection.isGiven) keepThrottleFromPlugins(exchange);
  return read;
}
