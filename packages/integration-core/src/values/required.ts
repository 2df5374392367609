import { missingData } from "../errors/integration-error.js";
import type { MissingData } from "../errors/kinds.js";
import { failure, success } from "./success.js";
import type { IntegrationValue } from "./types.js";

/**
 * `null` and `undefined` become `MissingData`, with a message for the customer.
 * @example required(service.repo, "This service has no repository.")
 */
export function required<T>(value: T, message: string): IntegrationValue<NonNullable<T>, MissingData> {
  return value === null || value === undefined ? failure(missingData(message)) : success(value);
}
