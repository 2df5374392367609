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
import { checkReply, isForeignPage } from "../reply/check-reply.js";
import { chunksOf, safeReadable } from "../reply/response-body.js";
import type { Operation } from "../schema/operations.js";
import { requestStream } from "./request-body.js";
import type { Sockets } from "./sockets.js";

/** Travels on a command's input, and from there on its request. A cached middleware stack takes no options. */
export const EXCHANGE: unique symbol = Symbol("exchange");

export interface Exchange {
  readonly attempt: Attempt;
  readonly operation: Operation;
}

interface SdkRequest {
  readonly method: string;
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

/** Stands between the SDK and its request handler, where the true status shows, and whether anything was sent. */
export class Transport {
  readonly handler: Handler;
  readonly #sockets: Sockets;

  constructor(handler: Handler, sockets: Sockets) {
    this.#sockets = sockets;
    this.handler = handler;
  }

  attachTo(client: S3Client): void {
    const handle = (request: SdkRequest, options: object): unknown => this.#handle(request, options);
    client.config.requestHandler = Object.create(this.handler, { handle: { value: handle } });
    client.middlewareStack.add(
      (next) => async (args) => {
        if (args.request instanceof Object) Reflect.set(args.request, EXCHANGE, peek(args.input, EXCHANGE));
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
    if (!exchange) return this.handler.handle(request, options);
    const { attempt } = exchange;
    const { headers, body } = request;
    attempt.request = { headers, body };
    if ((typeof body === "string" || body instanceof Uint8Array) && body.length > SLICE_BYTES) {
      const source = new ByteSource("Body", body);
      request.body = requestStream(attempt, source, source.length);
    }
    const { response } = await transmit(attempt, () =>
      this.handler.handle(request, { ...options, abortSignal: attempt.signal }),
    );
    await this.#receive(exchange, request.method, response);
    // A store cannot hold what it has not been sent, whatever it says.
    if (response.statusCode < 300 && attempt.uploading) await attempt.uploading;
    return { response };
  }

  async #receive({ attempt, operation }: Exchange, method: string, response: SdkResponse): Promise<void> {
    const { statusCode: status, headers, body } = response;
    const reply = new BufferedReply(status, { get: (name) => headers[name] });
    attempt.reply = reply;
    quietStream(body);
    const isStreamed = operation.replyBody === "stream" || operation.replyBody === "events";
    if (status < 300 && (isStreamed || method === "HEAD") && isForeignPage(headers))
      throw attempt.fail(classifyStatus({ status, headers: reply.headers, body: "<html>" }));

    if (status < 300 && isStreamed) {
      if (body instanceof Readable) {
        this.#sockets.openBodies++;
        body.once("close", () => this.#sockets.openBodies--);
      }
      if (operation.replyBody === "events") response.body = safeReadable(attempt, body);
      return;
    }
    const chunks = chunksOf(body);
    // A HEAD's Content-Length is the object's, not the reply's.
    if (method === "HEAD" || status === 304) await chunks.next();
    else reply.bytes = await readBody(attempt, reply, () => chunks.next(), false);
    response.body = reply.bytes;
    // A failure goes on through the SDK, which learns the server's clock from it.
    const failure = status < 300 ? checkReply(operation, reply) : undefined;
    if (failure) throw attempt.fail(failure);
  }
}
