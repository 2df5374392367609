import type { CallError, CallOptions, IntegrationTask } from "@org/integration-core";
import { invalidInput, peek, readBaseUrl, type Input, type Plan, type Runner } from "@org/integration-core/adapter";
import type { GitHubConnection } from "./connect.js";
import { routeEndpoint } from "./endpoint.js";
import { viaGraphql } from "./given.js";
import { plan } from "./plan.js";

/** Splits Octokit's one bag of variables and request options, as `octokit.graphql` does. */
export function toRequest(query: unknown, input: Input, connection: GitHubConnection): Input {
  const { baseUrl, headers, request, mediaType, operationName, query: inBag, ...variables } = input;
  const reserved =
    ["method", "url"].find((name) => name in variables) ?? (query !== undefined && inBag !== undefined && "query");
  if (reserved) throw invalidInput(reserved, "cannot be the name of a variable in Octokit. Rename it in the document.");
  if (typeof (query ?? inBag) !== "string") throw invalidInput("query", "must be a GraphQL document, as a string.");
  const base = readBaseUrl("baseUrl", baseUrl) ?? connection.baseUrl;
  const url = base.endsWith("/api/v3") ? base.replace(/v3$/, "graphql") : "/graphql";
  return {
    url,
    baseUrl,
    headers,
    request,
    mediaType,
    operationName,
    query: query ?? inBag,
    variables: Object.keys(variables).length > 0 ? variables : undefined,
  };
}

/** It goes through `request`, because `octokit.graphql` hides the status and turns a cut body into `undefined`. */
export function planGraphql(query: unknown, input: Input, connection: GitHubConnection): Plan<unknown> {
  const params = toRequest(query, input, connection);
  const endpoint = routeEndpoint("POST /graphql", params, connection);
  // Older versions take an operation's name for a variable.
  const usesOwnMethod = connection.isGiven && params.operationName === undefined;
  const request = plan(usesOwnMethod ? { ...endpoint, invoke: viaGraphql } : endpoint, params, connection);
  return {
    ...request,
    cache: request.cache && { key: request.cache.key },
    attempt: async (attempt) => peek(await request.attempt(attempt), "data", "data"),
  };
}

export function graphql(
  runner: Runner<GitHubConnection>,
  query: unknown,
  variables: unknown,
  options: CallOptions | undefined,
): IntegrationTask<unknown, CallError> {
  return runner.call("graphql", variables, options, (input, connection) => planGraphql(query, input, connection));
}
