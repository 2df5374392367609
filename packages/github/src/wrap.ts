import type { Policy } from "@org/integration-core";
import { createRunner } from "@org/integration-core/adapter";
import type { GitHubClient } from "./client.js";
import { connectGiven } from "./request/given.js";
import { surface } from "./surface.js";
import { vendor } from "./vendor.js";

export interface WrapGitHubOptions {
  readonly policy?: Policy | undefined;
  /** Names the credential, such as an installation's id. Wrappers with one id share `policy.limits`. Without it nothing is cached. */
  readonly id?: string | number | undefined;
}

/**
 * A client over an Octokit that you were handed, which is not changed. Its auth, hooks, base URL and fetch apply; its retries do not.
 * @example const github = wrapGitHub(getOctokit(token));
 */
export function wrapGitHub(octokit: object, options: WrapGitHubOptions = {}): GitHubClient {
  const { id, policy } = options;
  const isOctokit = Object(octokit) === octokit && ["request", "rest", "graphql"].some((member) => member in octokit);
  if (!isOctokit) throw new TypeError("wrapGitHub takes an Octokit. If yours comes from a promise, await it first.");
  const isName = Number.isFinite(id) || (typeof id === "string" && id.trim() !== "");
  if (id !== undefined && !isName) throw new TypeError("id must be a number, or text that is not blank.");
  return surface(createRunner({ ...vendor, connect: () => connectGiven(octokit, id?.toString()) }, { policy }));
}
