import type { Failure } from "../errors/failure.js";
import type { Bounds } from "../time/deadline.js";
import type { CallOptions } from "./policy.js";
import type { SafeBody } from "./safe-body.js";

/** What came over the wire. */
export interface Reply {
  readonly status: number;
  readonly headers: { get(name: string): string | null | undefined };
  /** Empty until it has been read. */
  readonly body: string;
}

/** An SDK client for one credential. */
export interface Connection {
  /** Text that differs whenever the host or the credential does; `undefined` if it cannot be known. Only its hash is used. */
  readonly credential: string | undefined;
  /** Removed from every error. */
  readonly secrets: readonly (string | undefined)[];
  /** Cancels every call. */
  readonly signal?: AbortSignal | undefined;
  /** The default for `policy.concurrency`. Without either there is no limit. */
  readonly concurrency?: number | undefined;
  /** While this is set, calls wait for it before they are planned. */
  readonly ready?: Promise<unknown> | undefined;
  /** Releases sockets. */
  close?(): void;
}

/** All that core needs to know of a vendor. */
export interface Vendor<O, C extends Connection> {
  /** For `error.vendor`, such as "github". */
  readonly name: string;
  /** For customers, such as "GitHub". */
  readonly title: string;
  readonly requestIdHeader?: string;
  /** Matches the vendor's tokens, so that ones we did not send are removed too. It needs the `g` flag. */
  readonly secretPattern?: RegExp;
  /** Runs at the first call. Throw a `Halt` for a missing or malformed credential. */
  connect(options: O, tenant: string | undefined): C;
  /** Reads a reply that is not a success. It must be pure. */
  classify(reply: Reply): Failure;
  /** Finds a signal that was passed in the SDK's own spelling. */
  signalOf?(input: unknown, options: unknown): unknown;
}

/** A read changes nothing. A repeatable write sets state, so sending it twice duplicates nothing. */
export type Effect = "read" | "repeatable" | "write";

/** How to make one call. */
export interface Plan<T> {
  readonly effect: Effect;
  /** The rate-limit scopes that must be open. */
  readonly scopes?: readonly string[];
  /** A credential that this call uses in place of the connection's. */
  readonly credential?: string | undefined;
  /** Marks a request that the breaker must neither hold back nor count, such as a clean-up. */
  readonly pastBreaker?: boolean;
  /** While its gate has waiters they go one at a time, so that they arrive in order. */
  readonly inOrder?: boolean | undefined;
  /** A step of an upload or a download. The policy's deadline pauses while it waits behind others that move. */
  readonly isTransfer?: boolean | undefined;
  /** "front" for a clean-up, which must not wait behind the work that it follows. "none" if nothing is sent. */
  readonly line?: "front" | "none" | undefined;
  /** Set it if the transport would queue the request, so that core does the waiting and knows when it leaves. */
  readonly sockets?: SocketPool | undefined;
  /** What a write changes, so that its retry cannot undo a newer write. */
  readonly target?: WriteTarget | undefined;
  /** Lets a read be cached. Leave it out if the request may carry a credential that the plan cannot name. */
  readonly cache?: CachePlan<T> | undefined;
  /** Makes one request, and must pass `attempt.signal` on. */
  attempt(attempt: Attempt): Promise<T>;
  /** Replaces the vendor's, where the reading depends on the operation. */
  classify?(reply: Reply): Failure;
  /** Fixes the cause of a refusal, as by dropping an expired token. True repeats the request, once in a call. */
  readonly heal?: ((failure: Failure, attempt: Attempt) => boolean) | undefined;
  /** For a refusal that time alone cures: how long to wait before sending again, whatever the retry policy says. */
  readonly resendAfterMs?: ((failure: Failure, attempt: Attempt) => number | undefined) | undefined;
  /** True for a success that says "ask again". That is done under the retry policy, and the last one is the value. */
  isUnfinished?(value: T): boolean;
  /** The vendor may work on it for long, so each attempt gets the whole deadline. */
  readonly isSlow?: boolean | undefined;
  /** A likely cause of this failure, which is added to its message. */
  hint?(failure: Failure): string | undefined;
  /** Lets a caller give this write a key. It runs only when one is given, and throws `invalidInput` if the input rules that out. */
  readonly once?: (() => OncePlan<T> | undefined) | undefined;
}

/** Makes a read under the call's deadline, line and retries, past the cache. It throws a `Halt` if that fails. */
export type Read = <T>(plan: Plan<T>) => Promise<T>;

/** How to mark a write, and how to find it again. */
export interface OncePlan<T> {
  /** Where it goes, with the host and without the credential. Marks are made from it, so never change its form. */
  readonly target: string;
  /** Completes "The look needs …" in the error of a look that failed. */
  readonly needs: string;
  /** The write with this mark in it: 32 hex digits. */
  marked(mark: string): Plan<T>;
  /** What this credential's own identity wrote with the mark in the last `agoMs`. Use a listing that is consistent at once. */
  find(mark: string, agoMs: number, read: Read): Promise<T | undefined>;
  /** For the store. It must hold no content. */
  idOf(value: T): string;
  load(id: string, read: Read): Promise<T>;
}

/** A limited number of connections, which several clients may share. */
export interface SocketPool {
  /** Such as an HTTP agent. Requests with the same owner and host wait in one line. */
  readonly owner: object;
  readonly host: string;
  readonly size: number;
  /** Says why they are all in use, if there is a known cause. */
  hint?(): string | undefined;
}

/** Names for things that are written, such as a message or an object. Any text will do that is the same for the same thing. */
export interface WriteTarget {
  readonly writes: readonly string[];
  /** A newer write to one of these drops this call's retry. Default: `writes`. Empty for a write that only adds. */
  readonly yieldsTo?: readonly string[] | undefined;
}

export interface CachePlan<T> {
  /** With the credential and the operation, this must decide the reply. */
  readonly key: unknown;
  /** False when an old value must not be served after a failure. */
  readonly stale?: boolean;
  /** False for a success that is not worth keeping. */
  keep?(value: T): boolean;
}

/** One request in progress. `fetchFor` and `sendRequest` keep it up to date. Another transport calls `transmit`, and sets `request` and `reply`. */
export interface Attempt {
  /** Fires when the attempt is over without a value. */
  readonly signal: AbortSignal;
  /** The cached value, for revalidation. */
  readonly cached: unknown;
  readonly maxResponseBytes: number;
  /** How long a file that is read into memory may stand still. */
  readonly bufferedIdleMs: number;
  /** Whether the request may have reached the vendor. */
  sent: boolean;
  /** Set it when sending again would be wrong, as after a stream was read. */
  unrepeatable: boolean;
  /** What was sent, so that an echo of it can be removed from an error. */
  request: { readonly headers?: unknown; readonly body?: unknown } | undefined;
  /** Set while a body is being handed over, and resolves when all of it has been. */
  uploading: Promise<void> | undefined;
  reply: Reply | undefined;
  /** Added to the message if the attempt times out. */
  timeoutHint: (() => string | undefined) | undefined;
  /** Closes a scope although the call succeeded. */
  closes: { readonly scope: string; readonly ms: number } | undefined;
  /** File bytes moved: the policy's deadlines pause, and `idleTimeoutMs` or `patienceMs` applies. */
  progress(patienceMs?: number): void;
  /** The last byte was handed over. `draining` says that the socket may still hold many. */
  uploaded(draining: boolean): void;
  /** The plan's `classify`, or else the vendor's. */
  classify(reply: Reply): Failure;
  /** Ends the attempt now, whatever the SDK goes on to do. Returns an error to throw. */
  fail(failure: Failure): Error;
  /** Guards a body that is read after the call has settled. `close` must release its socket. Give bytes for one that has all arrived. */
  stream(chunks: AsyncIterable<Uint8Array> | Uint8Array, close: () => void): SafeBody;
}

/** The options of one request among the several of a job or a listing. */
export interface StepOptions extends CallOptions {
  /** What the whole is bound by. */
  readonly within?: Bounds;
  /** Counts the attempts of the whole. */
  readonly tally?: { attempts: number } | undefined;
  /** Goes into the error's `details`. */
  readonly resumeFrom?: string | undefined;
  /** Marks a write that nobody sees until a later step, so its error is always `"not-applied"`. */
  readonly staged?: boolean;
}
