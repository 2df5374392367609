import type { IntegrationValue } from "./types.js";

/**
 * Back to exceptions: gives the value, or throws the error itself.
 * @example const { data } = orThrow(await github.repos.get({ owner, repo }));
 */
export function orThrow<T>(value: IntegrationValue<T>): T {
  if (value.isOk) return value.value;
  if (value.isErr) throw value.error;
  throw new TypeError("orThrow takes a Result. Await the task first.");
}
