// Default imports, since msw and nock replace `request` on the module.
import http, { type Agent, type ClientRequest, type IncomingMessage } from "node:http";
import https from "node:https";
import { pipeline } from "node:stream";
import { setImmediate } from "node:timers/promises";
import { peekText } from "../errors/peek.js";
import type { Outgoing } from "./outgoing.js";

const CLOSED_UNDER_US = /^(ECONNRESET|EPIPE)$/;
const MAX_RESENDS = 3;
const FRESH_MS = 20;

let polledAt = -Infinity;

export const fetchFailed = (cause: unknown): TypeError => new TypeError("fetch failed", { cause });

/**
 * While this process was busy or frozen, a server may have closed an idle socket. A write sent on that would have an
 * unknown outcome. Two turns of the event loop include one poll, after which the agent has dropped it.
 */
async function noticeClosedSockets(): Promise<void> {
  await setImmediate();
  await setImmediate();
  polledAt = performance.now();
}

/** A wrong length would leave the server waiting, or pass the excess off as the next request. */
async function* ofLength(
  chunks: AsyncIterable<Uint8Array | string>,
  length: number,
): AsyncGenerator<Uint8Array | string> {
  let total = 0;
  for await (const chunk of chunks) {
    total += Buffer.byteLength(chunk);
    if (total > length) break;
    yield chunk;
  }
  if (total !== length) throw new Error("the body's length is not that of its content-length header");
}

function writeBody(outgoing: ClientRequest, { body, headers }: Outgoing, fail: (error: Error) => void): void {
  if (body === undefined || body instanceof Uint8Array) return void outgoing.end(body);
  const chunks = body instanceof Blob ? body.stream() : body;
  const length = headers["content-length"];
  pipeline(length === undefined ? chunks : ofLength(chunks, Number(length)), outgoing, (error) => error && fail(error));
}

/** Gives `undefined` if `mayResend`, and a kept socket turned out to be closed. */
function sendOnce(
  request: Outgoing,
  agent: Agent | undefined,
  mayResend: boolean,
): Promise<IncomingMessage | undefined> {
  const { url, method, headers, signal } = request;
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const outgoing = (url.protocol === "https:" ? https : http).request(url, { method, headers, agent });
    let reply: IncomingMessage | undefined;
    const abort = (): void => {
      reject(signal?.reason);
      reply?.destroy(signal?.reason);
      outgoing.destroy();
    };
    const fail = (error: Error): void => {
      if (mayResend && outgoing.reusedSocket && CLOSED_UNDER_US.test(peekText(error, "code") ?? "")) resolve(undefined);
      else reject(fetchFailed(error));
    };
    signal?.addEventListener("abort", abort);
    outgoing.on("response", (message) => {
      reply = message;
      resolve(message);
    });
    outgoing.on("error", fail);
    outgoing.on("close", () => {
      signal?.removeEventListener("abort", abort);
      // As after a 101, which Node answers by hanging up.
      if (!reply) fail(new Error("the connection closed without a reply"));
    });
    writeBody(outgoing, request, fail);
  });
}

/** One exchange, up to the reply's headers. Only a GET or a HEAD is ever sent again. */
export async function send(request: Outgoing, agent: Agent | undefined): Promise<IncomingMessage> {
  const isRead = request.method === "GET" || request.method === "HEAD";
  if (!isRead && performance.now() - polledAt > FRESH_MS) await noticeClosedSockets();
  for (let resends = 0; ; resends++) {
    const message = await sendOnce(request, agent, isRead && resends < MAX_RESENDS);
    if (message) return message;
  }
}
