import type { Attempt } from "../contract/adapter.js";
import { networkFailure } from "../errors/network-failure.js";

/** Ends an attempt whose transport threw. Returns the error to throw. */
export function failTransport(attempt: Attempt, thrown: unknown): Error {
  const failure = networkFailure(thrown);
  // The transport refused to write the request at all.
  if (failure.kind === "InvalidRequest") attempt.sent = false;
  return attempt.fail(failure);
}
