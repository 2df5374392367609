import { peek, type SocketPool } from "@org/integration-core/adapter";
import type { S3ConnectionOptions } from "./connection-options.js";

const SDK_MAX_SOCKETS = 50;
const IP_ENDPOINT = /^https?:\/\/([\d.]+|\[[^\]]+\])(:|\/|$)/;

/** How many sockets a client's request handler has, and who else may be using them. */
export class Sockets {
  size: number = SDK_MAX_SOCKETS;
  /** Set until a handler that was given to us has resolved its settings. */
  ready: Promise<void> | undefined;
  /** Replies whose `Body` is still on its socket. */
  openBodies = 0;
  /** `undefined` for a handler that we cannot look into. */
  #owner: object | undefined = this;
  readonly #endpoint: string;
  readonly #hasOneHost: boolean;

  constructor({ requestHandler, endpoint, region, forcePathStyle }: S3ConnectionOptions) {
    const { AWS_ENDPOINT_URL_S3, AWS_ENDPOINT_URL } = process.env;
    const url = (typeof endpoint === "string" ? endpoint : (AWS_ENDPOINT_URL_S3 ?? AWS_ENDPOINT_URL ?? "")).trim();
    const agent = url.startsWith("http:") || peek(endpoint, "protocol") === "http:" ? "httpAgent" : "httpsAgent";
    this.#endpoint = url || (typeof region === "string" ? region : "");
    this.#hasOneHost = forcePathStyle === true || IP_ENDPOINT.test(url);
    if (typeof peek(requestHandler, "handle") !== "function") {
      this.#use(peek(requestHandler, agent));
      return;
    }
    this.#owner = undefined;
    this.ready = agentOf(requestHandler, agent).then((found) => {
      this.ready = undefined;
      if (found) this.#use(found);
    });
  }

  /** An agent's limit is for each host, and a bucket is usually a host of its own. */
  poolFor(bucket: unknown): SocketPool | undefined {
    if (!this.#owner || this.size === Infinity) return undefined;
    const host = this.#hasOneHost || typeof bucket !== "string" ? this.#endpoint : `${bucket}.${this.#endpoint}`;
    return { owner: this.#owner, host, size: this.size, hint: this.#hint };
  }

  /** `agent` is an agent, or the options for one. */
  #use(agent: unknown): void {
    const isAgent = agent instanceof Object && typeof peek(agent, "destroy") === "function";
    const perHost = Number(peek(agent, "maxSockets")) || (isAgent ? Infinity : SDK_MAX_SOCKETS);
    this.size = Math.min(perHost, Number(peek(agent, "maxTotalSockets")) || Infinity);
    this.#owner = isAgent ? agent : this;
  }

  readonly #hint = (): string | undefined =>
    this.openBodies < this.size
      ? undefined
      : `${this.openBodies} unread Body streams hold all of this client's sockets. Read or destroy each Body.`;
}

/** NodeHttpHandler's `httpHandlerConfigs()` is empty until its first request, by when a burst would have been let through. */
async function agentOf(handler: unknown, name: string): Promise<unknown> {
  try {
    const config: unknown = peek(handler, "config") ?? (await peek(handler, "configProvider"));
    const provide = peek(config, `${name}Provider`);
    return peek(config, name) ?? (typeof provide === "function" ? await provide() : undefined);
  } catch {
    // The first request will fail for the same reason, and report it.
    return undefined;
  }
}
