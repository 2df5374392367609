import type { CallError } from "../errors/kinds.js";
import type { IntegrationEvent } from "./events.js";
import type { OnceStore } from "./once-store.js";

/** Holds which rate-limit scopes are closed. Times are durations, so that workers' clocks need not agree. */
export interface RateLimitStore {
  /** The longest time left on any of `keys`; 0 when all are open. */
  waitMs(keys: readonly string[]): number | Promise<number>;
  /** Closes `key` for `ms`, unless it is already closed for longer. */
  close(key: string, ms: number): void | Promise<void>;
}

/** Holds cached replies as text. They are the customers' private data. */
export interface CacheStore {
  get(key: string): string | undefined | Promise<string | undefined>;
  set(key: string, value: string, ttlMs: number): void | Promise<void>;
  delete(key: string): void | Promise<void>;
}

export interface RetryPolicy {
  /** Counts the first. Default 3. */
  readonly attempts?: number | undefined;
  /** Default 200. */
  readonly baseDelayMs?: number | undefined;
  /** Caps our own backoff, not the vendor's wait. Default 5,000. */
  readonly maxDelayMs?: number | undefined;
}

export interface BreakerPolicy {
  /** Failed attempts in a row that open the breaker. Default 5. */
  readonly failures?: number | undefined;
  /** Default 10,000. */
  readonly coolDownMs?: number | undefined;
}

export interface CachePolicy {
  /** How old a value may be to be served after a transient failure. Default 5 minutes. */
  readonly staleIfErrorMs?: number | undefined;
  /** The bound on this process's copy. Default 32 MiB. */
  readonly maxBytes?: number | undefined;
  /** A reply that is larger as text is not stored. Default 1 MiB. */
  readonly maxEntryBytes?: number | undefined;
  readonly store?: CacheStore | undefined;
}

export interface OncePolicy {
  /** Shares claims between workers. Without it they are this process's, and each call looks first. */
  readonly store?: OnceStore | undefined;
  /** How long after it left a write may still land. Default 60,000. */
  readonly settleMs?: number | undefined;
  /** How long a key counts. Default 24 hours. */
  readonly rememberMs?: number | undefined;
}

/** How a client's calls behave. A nonsensical value throws a `TypeError` when the client is made. */
export interface Policy {
  /** The whole call: credentials, the line, attempts and waits. Default 30,000. */
  readonly timeoutMs?: number | undefined;
  /** One attempt that is safe to repeat. Default 15,000. */
  readonly attemptTimeoutMs?: number | undefined;
  /** How long file bytes may stand still. Default 30,000, or `timeoutMs` if that is less and the file is read into memory. */
  readonly idleTimeoutMs?: number | undefined;
  /** The largest reply to hold in memory. Default 256 MiB. */
  readonly maxResponseBytes?: number | undefined;
  /** The most requests in flight for one credential. Default 100 for GitHub and Slack, and for S3 the client's sockets. */
  readonly concurrency?: number | undefined;
  /** The most calls in one line. Past it a call fails at once. Default 100,000. */
  readonly maxWaiting?: number | undefined;
  readonly retry?: RetryPolicy | false | undefined;
  /** Off unless given. */
  readonly breaker?: BreakerPolicy | undefined;
  /** Off unless given. */
  readonly cache?: CachePolicy | undefined;
  /** Shares closed gates between clients, and within a process their lines. Without it each client has its own. */
  readonly limits?: RateLimitStore | undefined;
  /** For calls that have a `once` key. */
  readonly once?: OncePolicy | undefined;
  /** A listener that throws harms nothing. */
  readonly onEvent?: ((event: IntegrationEvent) => unknown) | undefined;
  /** Gets each failure that nobody looked at, when it is garbage collected or the process ends. Off unless given. */
  readonly onIgnored?: ((error: CallError) => unknown) | undefined;
}

/** The last argument of every call. */
export interface CallOptions {
  readonly signal?: AbortSignal | undefined;
  /** Replaces the policy's deadlines, and also ends a transfer that is still moving. */
  readonly timeoutMs?: number | undefined;
  /** Overrides whether this call is safe to repeat. */
  readonly idempotent?: boolean | undefined;
  /** Goes past the cache. */
  readonly cache?: false | undefined;
  /** A key that makes an issue, a comment, a review or a message safe to repeat. Any other operation refuses it. */
  readonly once?: string | undefined;
}

/** The last argument of a listing. */
export interface ListOptions extends CallOptions {
  /** The `details.resumeFrom` of a failed listing. */
  readonly resumeFrom?: unknown;
}
