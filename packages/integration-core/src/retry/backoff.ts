import type { ResolvedPolicy } from "../contract/resolve-policy.js";

/** The wait after attempt number `attempt`: between half and all of a doubling delay. */
export function backoff({ baseDelayMs, maxDelayMs }: ResolvedPolicy["retry"], attempt: number): number {
  const ceiling = Math.min(maxDelayMs, baseDelayMs * 2 ** Math.min(attempt - 1, 32));
  return Math.round(ceiling * (0.5 + Math.random() / 2));
}
