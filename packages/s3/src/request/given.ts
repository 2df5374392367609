import type { S3Client } from "@aws-sdk/client-s3";
import { BufferedReply, failureOf, Halt, peek } from "@org/integration-core/adapter";
import type { SdkCommand } from "../schema/operations.js";
import type { S3Connection } from "./connect.js";
import { readThrown } from "./read-thrown.js";
import { Sockets } from "./sockets.js";
import { Transport, type Exchange } from "./transport.js";

const NO_RETRIES = { name: "retryMiddleware", step: "finalizeRequest", priority: "high", override: true } as const;

type Resolve = (stack: S3Client["middlewareStack"], config: S3Client["config"], options: unknown) => unknown;

/** A setting of a client's, which may be a function. If it fails, the first request will too, and report it. */
async function settingOf(client: S3Client, name: string): Promise<unknown> {
  const setting = peek(client, "config", name);
  try {
    return typeof setting === "function" ? await setting() : setting;
  } catch {
    return undefined;
  }
}

/** A connection over an S3Client that the service made. It is only read, and keeps its sockets. */
export class GivenConnection implements S3Connection {
  readonly credential: undefined = undefined;
  /** What was sent is found in the request's headers. */
  readonly secrets: readonly string[] = [];
  /** Its keys are its own to refresh. */
  readonly hasStaticKeys: boolean = true;
  readonly isExtended: boolean = true;
  readonly addsChecksum: boolean = false;
  readonly followsRegions: boolean = false;
  readonly needsMd5: Set<string> = new Set();
  checksumsParts = false;
  endpoint: string | undefined;
  sockets: Sockets = new Sockets({});
  ready: Promise<void> | undefined;
  readonly #client: S3Client;

  constructor(client: S3Client) {
    this.#client = client;
    this.ready = this.#readSettings();
  }

  get concurrency(): number {
    return this.sockets.size;
  }

  async #readSettings(): Promise<void> {
    const names = ["endpoint", "requestChecksumCalculation", "forcePathStyle"];
    const [endpoint, checksums, forcePathStyle] = await Promise.all(names.map((name) => settingOf(this.#client, name)));
    const [protocol, hostname, port, path] = ["protocol", "hostname", "port", "path"].map((part) =>
      peek(endpoint, part),
    );
    if (hostname) this.endpoint = [protocol, "//", hostname, port ? ":" : "", port, path].join("").replace(/\/$/, "");
    this.checksumsParts = checksums === "WHEN_SUPPORTED";
    const requestHandler = this.#client.config?.requestHandler;
    this.sockets = new Sockets({ requestHandler, endpoint: this.endpoint, forcePathStyle: forcePathStyle === true });
    await this.sockets.ready;
    this.ready = undefined;
  }

  clientFor(): S3Client {
    return this.#client;
  }

  /** It calls the client's own `send`, so that a stub takes effect. The command then runs on a copy of the client's stack. */
  async send(command: SdkCommand, exchange: Exchange): Promise<object> {
    const { attempt } = exchange;
    const resolve: Resolve = Reflect.get(command, "resolveMiddleware");
    let isStubbed = true;
    const value: Resolve = (stack, config, options) => {
      isStubbed = false;
      const copy = { middlewareStack: stack.clone(), config: { ...config } };
      // Replaced and not removed, since others are placed by it.
      copy.middlewareStack.add((next) => next, NO_RETRIES);
      new Transport(config.requestHandler, this.sockets).attachTo(copy, exchange);
      return resolve.call(command, copy.middlewareStack, copy.config, options);
    };
    Object.defineProperty(command, "resolveMiddleware", { value });
    try {
      // Options keep this stack out of the client's cache, and the cached one away from this command.
      const client = this.#client;
      const output = await (client.config?.cacheMiddleware ? client.send(command, {}) : client.send(command));
      // A stub, or a middleware, has answered without a request.
      attempt.reply ??= new BufferedReply(200, new Headers());
      return output;
    } catch (thrown) {
      if (!isStubbed) throw thrown;
      // Whatever replaced our transport may have sent it.
      attempt.sent = true;
      throw new Halt(readThrown(thrown)?.failure ?? failureOf(thrown));
    }
  }
}
