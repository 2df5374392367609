export type { RestEndpointMethodTypes } from "@octokit/rest";
export type { OctokitResponse } from "@octokit/types";

export type { GitHubClient, GitHubMethod } from "./client.js";
export { createGitHub, createGitHubTenants } from "./create.js";
export { fromGitHubError } from "./from-error.js";
export type { GitHubListOptions } from "./listing/paginate.js";
export type { GitHubOptions } from "./options.js";
export { wrapGitHub, type WrapGitHubOptions } from "./wrap.js";
