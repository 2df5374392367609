import { parseJson } from "@org/integration-core/adapter";
import type { MockRequest } from "@org/integration-core/testing";
import { allRoutes, type Route } from "../request/routes.js";

export interface GitHubRequest extends MockRequest {
  readonly method: string;
  readonly path: string;
  readonly url: URL;
  readonly headers: Headers;
  readonly body: Buffer;
  readonly token: string;
  /** The media type that it accepts, such as "raw" or "diff", unless that is plain JSON. */
  readonly format: string | undefined;
  /** The time for the reply's headers. */
  readonly at: number;
  readonly wantsRedirect: boolean;
  /** It came by a link that needs no token. */
  readonly isSigned?: boolean;
}

export const ARCHIVE_PATH = /^\/([^/]+\/[^/]+)\/legacy\.(tar\.gz|zip)\/(.+)$/;
export const ASSET_PATH = /^\/([^/]+\/[^/]+)\/releases\/download\/([^/]+)\/([^/]+)$/;
const FORMAT = /vnd\.github(?:\.v3)?\.(raw|html|text-match|text|full|diff|patch|sha|object|base64)\b|(octet-stream)/;

interface Matcher {
  readonly operation: string;
  /** The same for methods that cannot be told apart on the wire. */
  readonly shape: string;
  /** More fixed text wins, so that `/releases/latest` is not a release id; then a current name over an old one. */
  readonly rank: number;
  readonly pattern: RegExp;
  readonly names: readonly string[];
}

const VARIABLE = /\{([^}]+)\}/g;
const NUMERIC = /^(page|per_page|.*_(number|id))$/;

function toMatcher(operation: string, { method, url, isAlias }: Route): Matcher {
  const template = url.replace(/\{\?.*/, "");
  // A file's path or a ref may hold slashes, and the root's path is empty.
  const source = template
    .replaceAll(".", "\\.")
    .replace(/\/\{path\}$/, "(?:/(.*))?")
    .replace(/(?<=matching-refs|ball)\/\{ref\}$/, "(?:/(.*))?")
    .replace(/\{(ref|basehead)\}$/, "(.+)")
    .replace(VARIABLE, "([^/]+)");
  const shape = `${method} ${template.replace(VARIABLE, "*").replace("*...*", "*")}`;
  return {
    operation,
    shape,
    rank: shape.replaceAll("*", "").length * 2 - Number(isAlias),
    pattern: new RegExp(`^${method} ${source}$`),
    names: [...template.matchAll(VARIABLE)].map(([, name = ""]) => name),
  };
}

let matchers: Matcher[] | undefined;

function allMatchers(): Matcher[] {
  return (matchers ??= [...allRoutes()]
    .map(([operation, route]) => toMatcher(operation, route))
    .toSorted((a, b) => b.rank - a.rank));
}

export function nameOf(operation: string): string | undefined {
  if (operation === "graphql" || operation === "request") return operation;
  const shape = allMatchers().find((each) => each.operation === operation)?.shape;
  return allMatchers().find((each) => each.shape === shape)?.operation;
}

function typed(name: string, value: string): [string, unknown] {
  if (NUMERIC.test(name) && /^\d{1,15}$/.test(value)) return [name, Number(value)];
  return [
    name,
    /^(all|protected|recursive|participating)$/.test(name) && /^(true|false)$/.test(value) ? value === "true" : value,
  ];
}

export function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function readBody(bytes: Buffer, headers: Headers): object {
  if (bytes.length === 0) return {};
  const json = /json/.test(headers.get("content-type") ?? "") ? parseJson(bytes.toString()) : undefined;
  return typeof json === "object" && json !== null && !Array.isArray(json) ? json : { data: json ?? bytes };
}

/** The request as one for `path`, with that path's operation and input. */
export function routed(request: Omit<GitHubRequest, keyof MockRequest | "path">, path: string): GitHubRequest {
  const { method, url, body, headers } = request;
  const line = `${method === "HEAD" ? "GET" : method} ${path}`;
  const matches = allMatchers().filter(({ pattern }) => pattern.test(line));
  const [best] = matches;
  const inPath = matches
    .filter(({ shape }) => shape === best?.shape)
    .flatMap(({ pattern, names }) =>
      names.map((name, index) => typed(name, decode(pattern.exec(line)?.[index + 1] ?? ""))),
    );
  const inQuery = [...url.searchParams].map(([name, value]) => typed(name, value));
  const operation = path === "/graphql" ? "graphql" : ((best && nameOf(best.operation)) ?? "request");
  // An asset's bytes are no parameters, even if they are JSON.
  const inBody = operation === "repos.uploadReleaseAsset" ? { data: body } : readBody(body, headers);
  return {
    ...request,
    path,
    operation,
    input: { ...Object.fromEntries(inQuery), ...inBody, ...Object.fromEntries(inPath) },
  };
}

export async function readRequest(request: Request, path: string, at: number): Promise<GitHubRequest> {
  const { method, headers } = request;
  const [, named, binary] = FORMAT.exec(headers.get("accept") ?? "") ?? [];
  const parts = {
    method,
    headers,
    at,
    url: new URL(request.url),
    body: Buffer.from(await request.arrayBuffer()),
    token: headers.get("authorization")?.replace(/^\w+ /, "") ?? "",
    format: named ?? binary,
    wantsRedirect: request.redirect === "manual",
  };
  return routed(parts, path);
}
