import type { IntegrationError } from "./kinds.js";

type EveryKind<E extends IntegrationError> = { readonly [K in E["kind"]]: (error: Extract<E, { kind: K }>) => unknown };

/** One handler for each kind of `E`, or some and the catch-all `_`. */
export type ErrorHandlers<E extends IntegrationError> =
  | (EveryKind<E> & { readonly _?: (error: E) => unknown })
  | (Partial<EveryKind<E>> & { readonly _: (error: E) => unknown });

/** What the functions in `H` return. */
export type Returned<H> = {
  [K in keyof H]-?: H[K] extends ((error: never) => infer R) | undefined ? R : never;
}[keyof H];

/** Refuses a misspelt or impossible kind, which inference alone would let through. */
export type OnlyKeys<H, Allowed> = { readonly [K in Exclude<keyof H, Allowed>]: never };

/**
 * Handles each kind that `error` can still be. A kind left out does not compile, unless there is a `_`.
 * @example matchError(error, { RateLimited: (e) => `Back in ${e.retryAfterMs} ms`, _: (e) => e.userMessage })
 */
export function matchError<E extends IntegrationError, H extends ErrorHandlers<E>>(
  error: E,
  handlers: H & OnlyKeys<H, IntegrationError["kind"] | "_">,
): Returned<H>;
export function matchError(
  error: IntegrationError,
  handlers: Record<string, (error: IntegrationError) => unknown>,
): unknown {
  const handler = handlers[error.kind] ?? handlers._;
  if (!handler)
    throw new TypeError(`matchError has no handler for ${error.kind}. Add one, or the catch-all "_".`, {
      cause: error,
    });
  return handler(error);
}
