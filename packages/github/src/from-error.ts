import type { IntegrationError } from "@org/integration-core";
import { errorFromThrown } from "@org/integration-core/adapter";
import { readThrown } from "./reply/read-thrown.js";
import { vendor } from "./vendor.js";

/**
 * What a bare Octokit threw, as an error without secrets.
 * @example attemptAsync(() => octokit.rest.repos.get(repo), fromGitHubError)
 */
export function fromGitHubError(thrown: unknown): IntegrationError {
  return errorFromThrown(vendor, thrown, readThrown);
}
