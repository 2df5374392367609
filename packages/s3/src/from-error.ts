import type { IntegrationError } from "@org/integration-core";
import { errorFromThrown } from "@org/integration-core/adapter";
import { readThrown } from "./request/read-thrown.js";
import { vendor } from "./vendor.js";

/**
 * What a bare S3Client, or a library over one, threw, as an error without secrets.
 * @example attemptAsync(() => upload.done(), fromS3Error)
 */
export function fromS3Error(thrown: unknown): IntegrationError {
  return errorFromThrown(vendor, thrown, readThrown);
}
