import {
  ByteSource,
  isStream,
  peek,
  readResponse,
  sendRequest,
  SLICE_BYTES,
  streamedRequest,
  type Attempt,
  type Fetch,
} from "@org/integration-core/adapter";
import { formatOf, isForeignPage, type Format } from "../reply/check-reply.js";
import { isOwnOrigin } from "./check-input.js";
import type { GitHubConnection } from "./connect.js";

const MAX_REDIRECTS = 5;

type Init = Omit<RequestInit, "headers"> & { headers: Record<string, string> };

/** One attempt's exchange, as Octokit's `fetch` option sees it. Octokit itself swallows read errors and invents statuses. */
export interface Exchange {
  readonly attempt: Attempt;
  readonly connection: GitHubConnection;
  readonly fetch: Fetch | undefined;
  readonly streamed: boolean;
  readonly repeatable: boolean;
  /** A next page's URL, which must not go through Octokit's templates. */
  readonly exactUrl: string | undefined;
  readonly etag: string | undefined;
  format: Format;
}

function withBody(attempt: Attempt, init: Init): RequestInit {
  const { body, headers } = init;
  const isFile = isStream(body) || body instanceof Blob || Number(peek(body, "byteLength")) > SLICE_BYTES;
  if (!isFile) return init;
  const source = new ByteSource("data", body);
  const declared = Number.parseInt(headers["content-length"] ?? "", 10);
  return {
    ...init,
    ...streamedRequest(attempt, source, source.length ?? (declared >= 0 ? declared : undefined), headers),
  };
}

/** fetch would repeat a redirected write as a GET. Only a 307 or 308 to this host keeps the write, as after a rename. */
async function sendWrite({ attempt, connection, fetch }: Exchange, firstUrl: string, init: Init): Promise<Response> {
  let url = firstUrl;
  for (let hops = 0; ; hops++) {
    const response = await sendRequest(attempt, url, withBody(attempt, { ...init, redirect: "manual" }), fetch);
    const location = (response.status === 307 || response.status === 308) && response.headers.get("location");
    const next = location && URL.parse(location, url)?.href;
    if (!next || hops === MAX_REDIRECTS || attempt.unrepeatable || !isOwnOrigin(next, connection)) return response;
    await readResponse(attempt, response);
    url = next;
  }
}

export async function transport(exchange: Exchange, sdkUrl: string, init: Init): Promise<unknown> {
  const { attempt, connection, etag } = exchange;
  // A retry plugin must not undo the promise about duplicates.
  if (attempt.reply && attempt.reply.status !== 401 && !exchange.repeatable)
    throw attempt.fail(attempt.classify(attempt.reply));
  const url = exchange.exactUrl ?? sdkUrl;
  Object.assign(init.headers, connection.withoutHooks);
  if (etag) init.headers["if-none-match"] = etag;
  exchange.format = formatOf(exchange.format, init.headers.accept ?? "");
  attempt.request = init;

  const isGet = init.method === "GET" || init.method === "HEAD";
  const response = await (isGet ? sendRequest(attempt, url, init, exchange.fetch) : sendWrite(exchange, url, init));
  const { status, statusText, headers, body } = response;
  if (exchange.streamed && response.ok && body && attempt.reply && !isForeignPage(attempt.reply, exchange.format)) {
    const closer = new AbortController();
    const chunks = body.pipeThrough(new TransformStream<Uint8Array, Uint8Array>(), { signal: closer.signal });
    return {
      status,
      statusText,
      headers,
      url: response.url,
      body: attempt.stream(chunks, () => closer.abort()).toWebStream(),
    };
  }

  const read = await readResponse(attempt, response, response.ok && exchange.format === "file");
  const refusedToken = status === 401 && connection.app && init.headers.authorization?.startsWith("token ");
  const redirected = status >= 300 && status < 400 && status !== 304 && !(isGet && init.redirect === "manual");
  // Left to the SDK, the first is sent again on timers of its own and the second passes for a success.
  if ((refusedToken || redirected) && attempt.reply) throw attempt.fail(attempt.classify(attempt.reply));
  return read;
}
