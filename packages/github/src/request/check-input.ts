import { unescape } from "node:querystring";
import { invalidInput, readBaseUrl, type Input } from "@org/integration-core/adapter";
import type { GitHubConnection } from "./connect.js";
import type { Route } from "./routes.js";

const VARIABLE = /\{([+#./;?&]?)([^{}]+)\}|:([a-z]\w+)/g;
const DOT_SEGMENT = /(^|[/\\])(\.|%2e){1,2}([/\\]|$)/i;
// Without it these mean the root folder, the default branch, or all refs.
const OPTIONAL_LAST = /\/(contents|readme|tarball|zipball|matching-refs)\/\{\+?(\w+)\}$/;

export function isOwnOrigin(url: string, { baseUrl, uploadUrl }: GitHubConnection): boolean {
  const parsed = URL.parse(url);
  return (
    parsed !== null &&
    !parsed.username &&
    !parsed.password &&
    [baseUrl, uploadUrl].some((own) => new URL(own).origin === parsed.origin)
  );
}

export function checkOrigin(field: string, url: string, connection: GitHubConnection): void {
  if (!isOwnOrigin(url, connection))
    throw invalidInput(field, "is on another origin than the client's, which must not get its token.");
}

/** Refuses a URL given to `request` that leaves this host or climbs out of its path. */
export function checkRouteUrl(url: string, connection: GitHubConnection): void {
  if (!url.startsWith("/")) checkOrigin("route", url, connection);
  if (DOT_SEGMENT.test(url.replace(/[?#].*/s, ""))) throw invalidInput("route", 'must not hold a "." or ".." segment.');
}

function checkValue(name: string, value: unknown, mayBeEmpty: boolean): void {
  if (typeof value === "bigint" || Number.isFinite(value)) return;
  if (value === undefined || value === null || (value === "" && !mayBeEmpty)) {
    throw invalidInput(name, "is missing or empty, so the request would address something else.");
  }
  if (typeof value !== "string") throw invalidInput(name, "must be a string or a finite number.");
  if (DOT_SEGMENT.test(value)) throw invalidInput(name, 'must not hold a "." or ".." segment.');
  if (!value.isWellFormed()) throw invalidInput(name, "holds half of a character, which a URL cannot carry.");
}

interface Parameter {
  readonly name: string;
  readonly mayBeMissing: boolean;
  readonly mayBeEmpty: boolean;
}

const parametersByRoute = new WeakMap<Route, readonly Parameter[]>();

function parametersOf({ method, url }: Route): Parameter[] {
  const optional = method === "GET" ? OPTIONAL_LAST.exec(url)?.[2] : undefined;
  return [...url.matchAll(VARIABLE)]
    .filter(([, operator = ""]) => "+/".includes(operator))
    .flatMap(([, operator, inBraces, afterColon = ""]) =>
      // `{/name}`, from GitHub's own links, is optional by its grammar.
      (inBraces ?? afterColon)
        .split(",")
        .map((name) => ({ name, mayBeMissing: operator === "/" || name === optional, mayBeEmpty: name === optional })),
    );
}

/** The path with its parameters put in, decoded, so that each way of spelling one URL gives the same text. */
export function fillPath(path: string, params: Input): string {
  const valueOf = (name: string): string => {
    const value = params[name];
    return typeof value === "string" || typeof value === "number" || typeof value === "bigint" ? String(value) : "";
  };
  return unescape(path).replace(
    VARIABLE,
    (_, operator?: string, inBraces?: string, afterColon?: string) =>
      `${operator === "/" ? "/" : ""}${valueOf(inBraces ?? afterColon ?? "")}`,
  );
}

/** Refuses path parameters that Octokit would drop or the URL parser would resolve. Returns the base URL to use, if not the client's. */
export function checkInput(route: Route, params: Input, connection: GitHubConnection): string | undefined {
  if (!parametersByRoute.has(route)) parametersByRoute.set(route, parametersOf(route));
  for (const { name, mayBeMissing, mayBeEmpty } of parametersByRoute.get(route) ?? []) {
    if (!mayBeMissing || params[name] !== undefined) checkValue(name, params[name], mayBeEmpty);
  }
  const baseUrl = readBaseUrl("baseUrl", params.baseUrl);
  if (baseUrl) checkOrigin("baseUrl", baseUrl, connection);
  return baseUrl ?? (route.isUpload ? connection.uploadUrl : undefined);
}
