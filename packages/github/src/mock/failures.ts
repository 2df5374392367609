import { retryAfterHeader, type FailOptions, type VendorKind } from "@org/integration-core/testing";
import { scopesOf } from "../request/scopes.js";
import type { GitHubRequest } from "./read-request.js";

export const JSON_TYPE = "application/json; charset=utf-8";

export const commonHeaders = ({ at }: GitHubRequest): Record<string, string> => ({
  "x-github-request-id": "0000:0000:MOCK",
  date: new Date(at).toUTCString(),
});

/** Thrown by a handler, to answer as GitHub does when it says no. */
export class Refusal extends Error {
  readonly response: Response;

  constructor(status: number, message: string, errors?: readonly object[], headers?: Record<string, string>) {
    super(message);
    const url = headers?.location;
    const body = { message, errors, url, documentation_url: "https://docs.github.com/rest", status: String(status) };
    this.response = new Response(JSON.stringify(body), { status, headers: { "content-type": JSON_TYPE, ...headers } });
  }
}

export const invalid = (resource: string, field: string, code: string): Refusal =>
  new Refusal(422, "Validation Failed", [{ resource, field, code }]);

export const unprocessable = (resource: string, message: string): Refusal =>
  new Refusal(422, "Validation Failed", [{ resource, code: "custom", message }]);

export function found<T>(value: T | undefined, message = "Not Found"): T {
  if (value === undefined) throw new Refusal(404, message);
  return value;
}

export function quotaHeaders(
  { path, at }: GitHubRequest,
  limit: number,
  remaining: number,
  resetInMs: number,
): Record<string, string> {
  return {
    "x-ratelimit-limit": String(limit),
    "x-ratelimit-remaining": String(remaining),
    "x-ratelimit-used": String(limit - remaining),
    "x-ratelimit-reset": String(Math.ceil((at + resetInMs) / 1000)),
    "x-ratelimit-resource": scopesOf(path, "")[0] ?? "core",
  };
}

const FAILURES: Readonly<Record<VendorKind, readonly [status: number, message: string, graphqlType?: string]>> = {
  Unauthenticated: [401, "Bad credentials"],
  Forbidden: [403, "Resource not accessible by integration", "FORBIDDEN"],
  RateLimited: [403, "API rate limit exceeded for user ID 1.", "RATE_LIMITED"],
  NotFound: [404, "Not Found", "NOT_FOUND"],
  Conflict: [409, "Conflict", "STALE_DATA"],
  InvalidRequest: [422, "Validation Failed", "UNPROCESSABLE"],
  Unavailable: [503, "No server is currently available to service your request."],
  HttpException: [418, "I'm a teapot"],
};

export function fail(request: GitHubRequest, kind: VendorKind, { code, retryAfterMs }: FailOptions): Response {
  const [status, message, type] = FAILURES[kind];
  // The adapter adds a second to a reset, which makes this the documented minute.
  const quota = kind === "RateLimited" ? quotaHeaders(request, 5000, 0, retryAfterMs ?? 59_000) : {};
  const headers = {
    ...commonHeaders(request),
    ...quota,
    ...(kind === "RateLimited" || kind === "Unavailable" ? retryAfterHeader(retryAfterMs) : {}),
  };
  if (request.operation === "graphql" && type) {
    return new Response(JSON.stringify({ data: null, errors: [{ type: code ?? type, message }] }), {
      headers: { "content-type": JSON_TYPE, ...headers },
    });
  }
  const errors =
    code !== undefined || kind === "InvalidRequest" ? [{ resource: "Mock", code: code ?? "invalid" }] : undefined;
  return new Refusal(status, message, errors, headers).response;
}

export function complain(request: GitHubRequest, message: string): Response {
  return new Refusal(400, message, undefined, commonHeaders(request)).response;
}
