import { S3Client, type S3ClientConfig } from "@aws-sdk/client-s3";
import { Halt, peek, readBaseUrl, trimmed, type Attempt, type Connection } from "@org/integration-core/adapter";
import type { SdkCommand } from "../schema/operations.js";
import type { S3ConnectionOptions } from "./connection-options.js";
import { credentialsFailure, missingKeys, readKeys, type Keys } from "./credentials.js";
import { Sockets } from "./sockets.js";
import { Transport, type Exchange } from "./transport.js";

const MAX_REMEMBERED_BUCKETS = 1_000;
const DIRECTORY_BUCKET = /--[a-z]+-s3$/;
const quiet = (): void => {};

/** What a plan needs of a client, whether we made it or were given it. */
export interface S3Connection extends Connection {
  readonly hasStaticKeys: boolean;
  readonly isExtended: boolean;
  readonly addsChecksum: boolean;
  /** Whether lib-storage would give an upload's parts a checksum. */
  readonly checksumsParts: boolean;
  readonly endpoint: string | undefined;
  /** The operations for which this store has demanded a Content-MD5. */
  readonly needsMd5: Set<string>;
  readonly followsRegions: boolean;
  readonly sockets: Sockets;
  clientFor(bucket: unknown, attempt: Attempt): S3Client;
  dropCredentials?(used: S3Client): void;
  moveBucket?(bucket: unknown, region: string): void;
  /** Replaces our own way to send a command. */
  send?(command: SdkCommand, exchange: Exchange): Promise<object>;
}

/** The SDK's clients for one credential: one for each region in use, all over the same sockets. */
export class OwnConnection implements S3Connection {
  readonly credential: string | undefined;
  readonly hasStaticKeys: boolean;
  readonly isExtended: boolean;
  readonly addsChecksum: boolean;
  readonly checksumsParts: boolean;
  readonly endpoint: string | undefined;
  readonly needsMd5: Set<string> = new Set();
  readonly followsRegions: boolean;
  readonly sockets: Sockets;
  readonly #config: S3ClientConfig;
  readonly #extend: S3ConnectionOptions["extend"];
  readonly #ownsSockets: boolean;
  readonly #clients = new Map<string | undefined, S3Client>();
  readonly #regions = new Map<unknown, string>();
  #transport: Transport | undefined;
  #clockOffset = 0;
  #keys: Keys | undefined;

  constructor(options: S3ConnectionOptions, isTenant: boolean) {
    const { credentials, extend, followRegionRedirects, endpoint, region, ...rest } = options;
    if (isTenant && !credentials) throw new Halt(missingKeys("a tenant never uses the host's own."));
    this.hasStaticKeys = credentials !== undefined && typeof credentials !== "function";
    if (credentials !== undefined && typeof credentials !== "function") this.#keys = readKeys(credentials);
    const url = typeof endpoint === "string" ? readBaseUrl("endpoint", endpoint) : endpoint;
    const config = {
      // Other settings make a stream aws-chunked, which several stores refuse or store as content.
      requestChecksumCalculation: "WHEN_REQUIRED",
      // Waiting for "100 Continue" costs a new connection, and six seconds where none comes.
      expectContinueHeader: false,
      requestStreamBufferSize: 65_536,
      logger: { debug: quiet, info: quiet, warn: quiet, error: quiet },
      ...Object.fromEntries(Object.entries(rest).filter(([, value]) => value !== undefined)),
      endpoint: url,
      region: typeof region === "string" ? trimmed(region) : region,
      credentials:
        typeof credentials === "function" ? (...args: []) => this.#fetchKeys(() => credentials(...args)) : this.#keys,
      maxAttempts: 1,
      retryStrategy: undefined,
      retryMode: "standard",
      cacheMiddleware: !extend,
    };
    // SAFETY: the SDK reads `undefined` as "not given", which its types do not say.
    this.#config = config as unknown as S3ClientConfig;
    this.sockets = new Sockets({ ...options, endpoint: url });
    this.#extend = extend;
    this.isExtended = extend !== undefined;
    const checksums = options.requestChecksumCalculation ?? process.env.AWS_REQUEST_CHECKSUM_CALCULATION?.toUpperCase();
    this.addsChecksum = !checksums;
    this.checksumsParts = !checksums || checksums === "WHEN_SUPPORTED";
    this.endpoint = typeof url === "string" ? url : undefined;
    this.followsRegions = followRegionRedirects === true;
    // Tenants may share a handler or an agent, which one's eviction must not close.
    const { requestHandler } = options;
    this.#ownsSockets =
      !isTenant ||
      ![requestHandler, peek(requestHandler, "httpAgent"), peek(requestHandler, "httpsAgent")].some((part) =>
        peek(part, "destroy"),
      );
    // A service's own workers share their role's limits; a tenant's function is its own affair.
    this.credential = this.#keys || !isTenant ? JSON.stringify([url, config.region, this.#keys]) : undefined;
  }

  get concurrency(): number {
    return this.sockets.size;
  }

  get ready(): Promise<void> | undefined {
    return this.sockets.ready;
  }

  get secrets(): (string | undefined)[] {
    return [this.#keys?.accessKeyId, this.#keys?.secretAccessKey, this.#keys?.sessionToken];
  }

  clientFor(bucket: unknown, attempt: Attempt): S3Client {
    const region = this.#regions.get(bucket);
    const client = this.#clients.get(region) ?? this.#createClient(region);
    // An attempt that ends before sending may have been waiting for credentials that never come, or for a session
    // whose failure the client would remember.
    if (!this.hasStaticKeys || DIRECTORY_BUCKET.test(String(bucket)))
      attempt.signal.addEventListener("abort", () => attempt.sent || this.dropCredentials(client));
    return client;
  }

  #createClient(region: string | undefined): S3Client {
    const client = new S3Client({
      systemClockOffset: this.#clockOffset,
      ...this.#config,
      ...(region && { region }),
      ...(this.#transport && { requestHandler: this.#transport.handler }),
    });
    (this.#transport ??= new Transport(client.config.requestHandler, this.sockets)).attachTo(client);
    this.#extend?.(client);
    this.#clients.set(region, client);
    return client;
  }

  /** A client keeps the credentials it fetched, and a fetch that hangs. Only a new client is rid of them. */
  dropCredentials(used: S3Client): void {
    if (![...this.#clients.values()].includes(used)) return;
    this.#clockOffset = used.config.systemClockOffset;
    this.#clients.clear();
  }

  /** The SDK's own `followRegionRedirects` changes the region under every other call in flight. */
  moveBucket(bucket: unknown, region: string): void {
    if (this.#regions.size >= MAX_REMEMBERED_BUCKETS) this.#regions.clear();
    this.#regions.set(bucket, region);
  }

  close(): void {
    if (this.#ownsSockets) this.#transport?.handler.destroy?.();
  }

  async #fetchKeys(fetchKeys: Extract<S3ConnectionOptions["credentials"], () => unknown>): Promise<Keys> {
    try {
      return (this.#keys = readKeys(await fetchKeys()));
    } catch (thrown) {
      throw new Halt(credentialsFailure(thrown));
    }
  }
}
