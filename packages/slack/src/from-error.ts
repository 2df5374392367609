import type { IntegrationError } from "@org/integration-core";
import { errorFromThrown } from "@org/integration-core/adapter";
import { readThrown } from "./reply/read-thrown.js";
import { vendor } from "./vendor.js";

/**
 * What a bare WebClient threw, as an error without secrets.
 * @example attemptAsync(() => say("Shipped"), fromSlackError)
 */
export function fromSlackError(thrown: unknown): IntegrationError {
  return errorFromThrown(vendor, thrown, readThrown);
}
