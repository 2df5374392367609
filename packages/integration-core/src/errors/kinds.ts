/** `"not-applied"`: the vendor surely changed nothing. `"unknown"`: the write may have landed. */
export type Outcome = "not-applied" | "unknown";

/** One thing that is wrong with a request. */
export interface InputProblem {
  readonly field?: string;
  readonly message: string;
}

/** What every kind of error holds. */
export interface BaseError<K extends string> extends Error {
  readonly kind: K;
  readonly vendor?: string;
  readonly operation?: string;
  /** The id that was given to a pool's `.for(id)`. */
  readonly tenant?: string;
  /** A calm sentence for the service's customer. It never holds the vendor's text. */
  readonly userMessage: string;
  /** The real HTTP status; absent when no reply came. */
  readonly status?: number;
  /** The vendor's own code, or ours where the vendor has none. */
  readonly code?: string;
  readonly requestId?: string;
  /** The same call may succeed later with nothing changed. */
  readonly transient: boolean;
  readonly outcome: Outcome;
  /** 0 when the call was refused before sending. */
  readonly attempts: number;
  readonly details?: Readonly<Record<string, unknown>>;
  /** The form that `errorFromJSON` reads. */
  toJSON(): Record<string, unknown>;
}

/** No credential is configured; nothing was sent. */
export interface MissingIntegration extends BaseError<"MissingIntegration"> {}
/** The service's own data lacks something. */
export interface MissingData extends BaseError<"MissingData"> {}
/** The credential itself is rejected: reconnect. */
export interface Unauthenticated extends BaseError<"Unauthenticated"> {}
/** The credential is good but not allowed: grant access. */
export interface Forbidden extends BaseError<"Forbidden"> {
  /** The scopes or permissions that the vendor asks for. */
  readonly needed?: readonly string[];
  /** Where to authorize single sign-on. */
  readonly helpUrl?: string;
}
/** Throttled. */
export interface RateLimited extends BaseError<"RateLimited"> {
  readonly retryAfterMs: number;
}
/** The thing does not exist, is hidden or is gone. */
export interface NotFound extends BaseError<"NotFound"> {}
/** The thing's state refuses: it exists, is archived, or a precondition failed. */
export interface Conflict extends BaseError<"Conflict"> {}
/** The request is wrong, by the vendor's check or ours. */
export interface InvalidRequest extends BaseError<"InvalidRequest"> {
  readonly problems: readonly InputProblem[];
}
/** The vendor failed, or the breaker is open. */
export interface Unavailable extends BaseError<"Unavailable"> {
  readonly retryAfterMs?: number;
}
/** No usable reply: refused, reset, DNS, TLS, a cut body. */
export interface Network extends BaseError<"Network"> {}
/** A deadline passed. */
export interface Timeout extends BaseError<"Timeout"> {}
/** The caller's signal fired. */
export interface Cancelled extends BaseError<"Cancelled"> {}
/** Something answered, and no other kind fits. */
export interface HttpException extends BaseError<"HttpException"> {}
/** A bug, or an unknown throw. */
export interface UnexpectedException extends BaseError<"UnexpectedException"> {}

/** What an adapter's call can fail with. */
export type CallError =
  | MissingIntegration
  | Unauthenticated
  | Forbidden
  | RateLimited
  | NotFound
  | Conflict
  | InvalidRequest
  | Unavailable
  | Network
  | Timeout
  | Cancelled
  | HttpException
  | UnexpectedException;

/** Every error. The list is closed: vendor detail goes in `code` and `details`. */
export type IntegrationError = CallError | MissingData;

export type ErrorKind = IntegrationError["kind"];

export type ErrorOf<K extends ErrorKind> = Extract<IntegrationError, { kind: K }>;

/** What `integrationError` takes for a kind. Each field has a default. */
export type ErrorFields<K extends ErrorKind = ErrorKind> = K extends ErrorKind
  ? { readonly [F in Exclude<keyof ErrorOf<K>, "kind" | "name" | "stack" | "toJSON">]?: ErrorOf<K>[F] | undefined }
  : never;
