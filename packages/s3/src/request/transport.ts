import { Readable } from "node:stream";
import type { S3Client } from "@aws-sdk/client-s3";
import {
  BufferedReply,
  ByteSource,
  classifyStatus,
  peek,
  quietStream,
  readBody,
  SLICE_BYTES,
  transmit,
  type Attempt,
} from "@org/integration-core/adapter";
import { ANSWERS_EARLY, checkReply, isForeignPage } from "../reply/check-reply.js";
import { chunksOf, safeReadable } from "../reply/response-body.js";
import type { Operation } from "../schema/operations.js";
import { hasAccent } from "./check-headers.js";
import { requestStream } from "./request-body.js";
import type { Sockets } from "./sockets.js";

/** Travels on a command's input, and from there on its request. A cached middleware stack takes no options. */
export const EXCHANGE: unique symbol = Symbol("exchange");

export interface Exchange {
  readonly attempt: Attempt;
  readonly operation: Operation;
  /** Where the request went, without its query. */
  url?: string;
  /** If it is set, the reply's checksums are put here, by header, where the SDK cannot check them against a mere piece. */
  readonly checksums?: Record<string, string> | undefined;
}

interface SdkRequest {
  readonly method: string;
  readonly protocol: string;
  readonly hostname: string;
  readonly port?: number;
  readonly path: string;
  readonly query?: Readonly<Record<string, unknown>>;
  readonly headers: Record<string, string>;
  body: unknown;
  [EXCHANGE]?: Exchange | undefined;
}

interface SdkResponse {
  readonly statusCode: number;
  readonly headers: Record<string, string>;
  body: unknown;
}

interface Handler {
  handle(request: SdkRequest, options?: object): Promise<{ response: SdkResponse }>;
  destroy?(): void;
}

const SESSION_TIMEOUT_MS = 15_000;

/** No call's signal reaches the request for a directory bucket's session, which could else hold its socket for ever. */
const withSessionLimit = ({ query }: SdkRequest, options: object): object =>
  query && "session" in query ? { ...options, abortSignal: AbortSignal.timeout(SESSION_TIMEOUT_MS) } : options;

function moveChecksums(headers: Record<string, string>, checksums: Record<string, string>): void {
  for (const [name, value] of Object.entries(headers)) {
    if (!name.startsWith("x-amz-checksum-")) continue;
    checksums[name] = value;
    delete headers[name];
  }
}

/** Stands between the SDK and its request handler, where the true status shows, and whether anything was sent. */
export class Transport {
  readonly handler: Handler;
  readonly #sockets: Sockets;

  constructor(handler: Handler, sockets: Sockets) {
    this.#sockets = sockets;
    this.handler = handler;
  }

  /** With `exchange`, the configuration and the stack serve that one request. */
  attachTo(client: Pick<S3Client, "config" | "middlewareStack">, exchange?: Exchange): void {
    const handle = (request: SdkRequest, options: object): unknown => this.#handle(request, options);
    client.config.requestHandler = Object.create(this.handler, { handle: { value: handle } });
    client.middlewareStack.add(
      (next) => async (args) => {
        if (args.request instanceof Object) Reflect.set(args.request, EXCHANGE, exchange ?? peek(args.input, EXCHANGE));
        const result = await next(args);
        // The SDK's checksum stream can fail before anybody has seen it.
        quietStream(peek(result.response, "body"));
        return result;
      },
      { step: "deserialize", priority: "high", name: "integrationExchange" },
    );
  }

  async #handle(request: SdkRequest, options: object): Promise<{ response: SdkResponse }> {
    const exchange = request[EXCHANGE];
    // The SDK's own requests, as for a session or a role.
    if (!exchange) return this.handler.handle(request, withSessionLimit(request, options));
    const { attempt } = exchange;
    const { headers, body } = request;
    attempt.request = { headers, body };
    exchange.url = `${request.protocol}//${request.hostname}${request.port ? `:${request.port}` : ""}${request.path}`;
    const isLarge = (typeof body === "string" || body instanceof Uint8Array) && body.length > SLICE_BYTES;
    // As a stream, a text would no longer have Node write the headers as UTF-8.
    if (isLarge && !hasAccent(headers)) {
      const source = new ByteSource("Body", body);
      request.body = requestStream(attempt, source, source.length);
    }
    const { response } = await transmit(attempt, () =>
      this.handler.handle(request, Object.assign({}, options, { abortSignal: attempt.signal })),
    );
    await this.#receive(exchange, request.method, response);
    // A store cannot hold what it has not been sent, whatever it says.
    if (response.statusCode < 300 && attempt.uploading) await attempt.uploading;
    return { response };
  }

  async #receive({ attempt, operation, checksums }: Exchange, method: string, response: SdkResponse): Promise<void> {
    const { statusCode: status, headers, body } = response;
    const reply = new BufferedReply(status, { get: (name) => headers[name] });
    attempt.reply = reply;
    quietStream(body);
    const isStreamed = operation.replyBody === "stream" || operation.replyBody === "events";
    if (status < 300 && (isStreamed || method === "HEAD") && isForeignPage(headers))
      throw attempt.fail(classifyStatus({ status, headers: reply.headers, body: "<html>" }));

    if (status < 300 && isStreamed) {
      if (checksums) moveChecksums(headers, checksums);
      if (body instanceof Readable) {
        this.#sockets.openBodies++;
        body.once("close", () => this.#sockets.openBodies--);
      }
      if (operation.replyBody === "events") response.body = safeReadable(attempt, body);
      return;
    }
    const chunks = chunksOf(body);
    // A HEAD's Content-Length is the object's, not the reply's. An early answer sends blanks while S3 is at work.
    if (method === "HEAD" || status === 304) await chunks.next();
    else reply.bytes = await readBody(attempt, reply, () => chunks.next(), ANSWERS_EARLY.has(operation.name));
    response.body = reply.bytes;
    // A failure goes on through the SDK, which learns the server's clock from it.
    const failure = status < 300 ? checkReply(operation, reply) : undefined;
    if (failure) throw attempt.fail(failure);
  }
}
