import type { Tenants, TenantsOptions } from "@org/integration-core";
import { createRunner, createTenants } from "@org/integration-core/adapter";
import type { GitHubClient } from "./client.js";
import type { GitHubOptions } from "./options.js";
import type { GitHubConnectionOptions } from "./request/connection-options.js";
import { surface } from "./surface.js";
import { vendor } from "./vendor.js";

/**
 * Octokit's methods, each resolving to a Result.
 * @example
 * const github = createGitHub({ auth: process.env.GITHUB_TOKEN });
 * const repo = await github.repos.get({ owner: "acme", repo: "web" });
 */
export function createGitHub(options: GitHubOptions = {}): GitHubClient {
  return surface(createRunner(vendor, options));
}

/**
 * A bounded pool of clients, one for each of your customers.
 * @example createGitHubTenants({ load: async (id) => ({ auth: await tokens.get(id) }) }).for("acme")
 */
export function createGitHubTenants(options: TenantsOptions<GitHubConnectionOptions>): Tenants<GitHubClient> {
  return createTenants(vendor, options, surface);
}
