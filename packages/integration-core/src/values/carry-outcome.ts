import type { Result } from "true-myth";
import { err } from "true-myth/result";
import { amendError } from "../errors/amend-error.js";
import { isIntegrationError } from "../errors/is-integration-error.js";
import { peek } from "../errors/peek.js";
import { cover, unwatched } from "./ignored.js";

type Settled = Result<unknown, unknown>;

const isUnknown = (error: unknown): boolean => peek(error, "outcome") === "unknown";

/** `failed`, with an unknown outcome if any of the other steps failed with one. Else a caller would repeat them all. */
export function carryOutcome<T>(failed: Result<T, unknown>, others: readonly Settled[]): Result<T, unknown> {
  const carried = withOutcome(unwatched(failed), others.map(unwatched));
  if (carried.isErr) cover(carried.error, [failed, ...others]);
  return carried;
}

function withOutcome<T>(failed: Result<T, unknown>, others: readonly Settled[]): Result<T, unknown> {
  if (failed.isOk || !isIntegrationError(failed.error) || isUnknown(failed.error)) return failed;
  const mayHaveLanded = others.some((other) => other.isErr && isUnknown(other.error));
  return mayHaveLanded ? err(amendError(failed.error, { outcome: "unknown" })) : failed;
}
