import { isKind } from "./kind-table.js";
import type { IntegrationError } from "./kinds.js";
import { peek } from "./peek.js";

export const BRAND: unique symbol = Symbol.for("@org/integration-core/error");

/** True for our errors, also those made by another copy of this package. For parsed JSON use `errorFromJSON`. */
export function isIntegrationError(value: unknown): value is IntegrationError {
  return peek(value, BRAND) === true && isKind(peek(value, "kind"));
}
