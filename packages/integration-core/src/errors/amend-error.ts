import { placeAt } from "./call-site.js";
import { buildError } from "./integration-error.js";
import type { ErrorFields, IntegrationError } from "./kinds.js";

/** A copy of `error` with some fields changed; `details` are merged. */
export function amendError<E extends IntegrationError>(error: E, changes: ErrorFields): E {
  const details = changes.details ? { ...error.details, ...changes.details } : error.details;
  const cause = "cause" in error ? { cause: error.cause } : {};
  // SAFETY: the kind is unchanged.
  const copy = buildError(error.kind, { ...error, message: error.message, ...cause, ...changes, details }) as E;
  return placeAt(copy, error);
}
