import { once } from "node:events";
import { createServer, type IncomingHttpHeaders, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";

export interface Answer {
  readonly status?: number;
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: string | Uint8Array;
  /** "cut" and "stall" send the headers and half of the body first. */
  readonly fault?: "reset" | "hang" | "cut" | "stall";
  /** Sends the body in ten pieces, this far apart. */
  readonly trickleMs?: number;
}

export interface Received {
  readonly method: string;
  readonly url: URL;
  readonly headers: IncomingHttpHeaders;
  readonly body: Buffer;
  readonly at: number;
}

/** One answer for all, a list whose last repeats, or a function. */
export type Script = Answer | readonly Answer[] | ((request: Received, index: number) => Answer | Promise<Answer>);

export interface FaultServer extends Disposable {
  readonly url: string;
  /** Requests whose body arrived whole. */
  readonly requests: readonly Received[];
  /** Requests that have had neither their whole reply nor their socket closed. */
  readonly pending: number;
  sockets(): Promise<number>;
}

const typed =
  (type: string) =>
  (body: string, status = 200, headers: Answer["headers"] = {}): Answer => ({
    status,
    body,
    headers: { "content-type": type, ...headers },
  });

export const html = typed("text/html; charset=utf-8");
export const xml = typed("application/xml");
export const json = (body: unknown, status?: number, headers?: Answer["headers"]): Answer =>
  typed("application/json; charset=utf-8")(JSON.stringify(body), status, headers);

async function respond(
  response: ServerResponse,
  { status = 200, headers, body = "", fault, trickleMs }: Answer,
): Promise<void> {
  if (fault === "reset") response.socket?.resetAndDestroy();
  if (fault === "reset" || fault === "hang") return;
  const bytes = typeof body === "string" ? Buffer.from(body) : body;
  response.writeHead(
    status,
    status === 204 || status === 304 || headers?.["transfer-encoding"]
      ? headers
      : { "content-length": bytes.length, ...headers },
  );
  if (fault) {
    response.flushHeaders();
    response.write(bytes.subarray(0, bytes.length / 2), () => fault === "cut" && response.socket?.end());
    return;
  }
  if (!trickleMs) return void response.end(bytes);
  const step = Math.ceil(bytes.length / 10);
  for (let at = 0; at < bytes.length && !response.destroyed; at += step) {
    response.write(bytes.subarray(at, at + step));
    await sleep(trickleMs);
  }
  response.end();
}

/** A real HTTP server on loopback that answers by a script, and can break the connection as networks do. */
export async function serve(script: Script): Promise<FaultServer> {
  const requests: Received[] = [];
  const answers = [script].flat();
  let pending = 0;
  const server = createServer({ keepAliveTimeout: 60_000 }, (incoming, response) => {
    pending++;
    response.on("close", () => pending--);
    const handle = async (body: Buffer): Promise<void> => {
      const request = {
        method: incoming.method ?? "",
        url: new URL(url + incoming.url),
        headers: incoming.headers,
        body,
        at: performance.now(),
      };
      const index = requests.push(request) - 1;
      const answer = answers[index] ?? answers.at(-1) ?? {};
      await respond(response, typeof answer === "function" ? await answer(request, index) : answer);
    };
    // A client that hangs up in mid-body has sent no request.
    void buffer(incoming).then(handle, () => {});
  });
  await once(server.listen({ host: "127.0.0.1", port: 0, backlog: 4096 }), "listening");
  // SAFETY: a TCP server's address is never a pipe's name.
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    url,
    requests,
    get pending() {
      return pending;
    },
    sockets: () => new Promise((resolve) => server.getConnections((_, count) => resolve(count))),
    [Symbol.dispose]: () => server.close().closeAllConnections(),
  };
}
