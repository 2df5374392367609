import { err, type Result } from "true-myth/result";
import { amendError } from "../errors/amend-error.js";
import { isIntegrationError } from "../errors/is-integration-error.js";
import { peek } from "../errors/peek.js";

type Settled = Result<unknown, unknown>;

const isUnknown = (error: unknown): boolean => peek(error, "outcome") === "unknown";

/** `failed`, with an unknown outcome if any of the other steps failed with one. Else a caller would repeat them all. */
export function carryOutcome<T>(failed: Result<T, unknown>, others: readonly Settled[]): Result<T, unknown> {
  if (failed.isOk || !isIntegrationError(failed.error) || isUnknown(failed.error)) return failed;
  const mayHaveLanded = others.some((other) => other.isErr && isUnknown(other.error));
  return mayHaveLanded ? err(amendError(failed.error, { outcome: "unknown" })) : failed;
}
