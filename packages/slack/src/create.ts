import type { Tenants, TenantsOptions } from "@org/integration-core";
import { createRunner, createTenants } from "@org/integration-core/adapter";
import type { SlackClient } from "./client.js";
import type { SlackOptions } from "./options.js";
import type { SlackConnectionOptions } from "./request/connection-options.js";
import { surface } from "./surface.js";
import { vendor } from "./vendor.js";

/**
 * WebClient's methods, each resolving to a Result.
 * @example
 * const slack = createSlack({ token: process.env.SLACK_TOKEN });
 * const posted = await slack.chat.postMessage({ channel: "C123", text: "Shipped" });
 */
export function createSlack(options: SlackOptions = {}): SlackClient {
  return surface(createRunner(vendor, options));
}

/**
 * A bounded pool of clients, one for each workspace.
 * @example createSlackTenants({ load: async (id) => ({ token: await tokens.get(id) }) }).for("T123")
 */
export function createSlackTenants(options: TenantsOptions<SlackConnectionOptions>): Tenants<SlackClient> {
  return createTenants(vendor, options, surface);
}
