import type { Tenants, TenantsOptions } from "@org/integration-core";
import { createRunner, createTenants } from "@org/integration-core/adapter";
import type { S3Adapter } from "./client.js";
import type { S3Options } from "./options.js";
import type { S3ConnectionOptions } from "./request/connection-options.js";
import { surface } from "./surface.js";
import { vendor } from "./vendor.js";

/**
 * The S3 class's methods, each resolving to a Result, and safe transfers.
 * @example
 * const s3 = createS3({ region: "eu-west-1" });
 * const report = await s3.readText({ Bucket: "reports", Key: "today.md" });
 */
export function createS3(options: S3Options = {}): S3Adapter {
  return surface(createRunner(vendor, options));
}

/**
 * A bounded pool of clients, one for each of your customers.
 * @example createS3Tenants({ load: async (id) => ({ region, credentials: await keys.get(id) }) }).for("acme")
 */
export function createS3Tenants(options: TenantsOptions<S3ConnectionOptions>): Tenants<S3Adapter> {
  return createTenants(vendor, options, surface);
}
