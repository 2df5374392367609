import type { Octokit } from "@octokit/rest";
import type { OctokitResponse } from "@octokit/types";
import { invalidInput, type Effect, type Input } from "@org/integration-core/adapter";
import { formatOfRoute, type Format } from "../reply/check-reply.js";
import { checkRouteUrl } from "./check-input.js";
import type { GitHubConnection } from "./connect.js";
import { effectOf } from "./effect.js";
import { methodsOf, routeOf, type Route } from "./routes.js";
import { scopesOf } from "./scopes.js";
import { hasUrlField, isPathOf, withUrlInBody } from "./url-parameter.js";

export type SdkResponse = OctokitResponse<unknown>;

/** What is known of a request before its parameters are looked at. */
export interface Endpoint {
  readonly route: Route;
  /** The route's URL without an origin or a query. */
  readonly path: string;
  readonly effect: Effect;
  readonly scopes: readonly string[];
  readonly format: Format;
  readonly isGraphql: boolean;
  readonly cacheable: boolean;
  invoke(octokit: Octokit, params: Input): Promise<SdkResponse>;
}

function describe(route: Route, path: string, operation: string | undefined, invoke: Endpoint["invoke"]): Endpoint {
  const { method } = route;
  const isGraphql = method === "POST" && path === "/graphql";
  const format = formatOfRoute(method, path);
  const scopes = scopesOf(path, operation ?? "request");
  const cacheable = isGraphql || (method === "GET" && format === "json" && scopes.length > 0);
  return {
    route,
    path,
    effect: effectOf(method, path, operation !== undefined),
    scopes,
    format,
    isGraphql,
    cacheable,
    invoke,
  };
}

const withoutQuery = (url: string): string => url.replace(/\{?[?#].*/s, "").replace(/(.)\/$/, "$1");
const described = new Map<string, Endpoint>();

/** The endpoint behind one of Octokit's methods, named as "repos.get". */
export function methodEndpoint(operation: string, params: Input, connection: GitHubConnection): Endpoint {
  let endpoint = described.get(operation);
  if (!endpoint) {
    const [namespace = "", name = ""] = operation.split(".");
    const route = routeOf(namespace, name);
    if (!route) throw invalidInput("method", "is not one of Octokit's.");
    const invoke: Endpoint["invoke"] = (octokit, input) => {
      // SAFETY: an endpoint method resolves to a response.
      const response = methodsOf(octokit)?.[namespace]?.[name]?.(input) as Promise<SdkResponse> | undefined;
      // A given Octokit may be older than ours, or have no methods at all.
      return response ?? octokit.request(`${route.method} ${route.url}`, input);
    };
    described.set(operation, (endpoint = describe(route, withoutQuery(route.url), operation, invoke)));
  }
  // Octokit takes these two as a new route.
  if (params.url !== undefined) return withUrl(endpoint, params, connection);
  if (params.method === undefined || params.method === endpoint.route.method) return endpoint;
  if (params.method !== "HEAD" || endpoint.route.method !== "GET")
    throw invalidInput("method", "would replace the method's verb.");
  return { ...endpoint, format: "json-or-empty", cacheable: false };
}

function withUrl(endpoint: Endpoint, params: Input, connection: GitHubConnection): Endpoint {
  const { route } = endpoint;
  if (params.method !== undefined && params.method !== route.method)
    throw invalidInput("method", "would replace the method's verb.");
  if (hasUrlField(route))
    return { ...endpoint, invoke: (octokit, input) => endpoint.invoke(octokit, withUrlInBody(route, input)) };
  const given = routeEndpoint(undefined, { method: route.method, url: params.url }, connection);
  if (!isPathOf(endpoint.path, given.path)) throw invalidInput("url", "would replace the method's route with another.");
  return { ...endpoint, route: { ...route, url: given.route.url }, path: given.path };
}

/** The endpoint for a route such as "GET /repos/{owner}/{repo}". `params.method` and `params.url` win, as in Octokit. */
export function routeEndpoint(text: unknown, params: Input, connection: GitHubConnection): Endpoint {
  const [, verb = "GET", target] = (typeof text === "string" && /^\s*(?:([a-z]+)\s+)?(\S+)\s*$/i.exec(text)) || [];
  const { method = verb, url = target } = params;
  if (typeof method !== "string" || typeof url !== "string")
    throw invalidInput("route", 'must look like "GET /user", with no other spaces.');
  checkRouteUrl(url, connection);
  const route = { method: method.toUpperCase(), url };
  // A proxy may put any prefix before GitHub's own paths.
  const relative = url.startsWith(`${connection.baseUrl}/`) ? url.slice(connection.baseUrl.length) : url;
  const path = withoutQuery(relative).replace(/^https?:\/\/[^/]+(\/api(\/v3|\/uploads)?(?=\/))?/, "");
  return describe(route, path, undefined, (octokit, input) => octokit.request(`${route.method} ${url}`, input));
}
