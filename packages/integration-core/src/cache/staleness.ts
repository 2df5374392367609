import type { CallError } from "../errors/kinds.js";

export interface Staleness {
  /** How long ago the vendor gave or confirmed the value. */
  readonly ageMs: number;
  /** The failure that it was served in place of. */
  readonly error: CallError;
}

// A registered symbol, so that a second copy of this package can read it.
const STALE = Symbol.for("@org/integration-core/stale");

export function markStale<T>(value: T, mark: Staleness): T {
  return Object.defineProperty(value, STALE, { value: mark });
}

/**
 * Says whether the cache served this response in place of a failure. Ask before any `map`.
 * @example const note = staleness(commits.value) ? "Showing saved results." : undefined;
 */
export function staleness(response: unknown): Staleness | undefined {
  return typeof response === "object" && response !== null ? Reflect.get(response, STALE) : undefined;
}
