import { parseJson, peek, type Reply } from "@org/integration-core/adapter";

/** What a success must look like. A file may be anything but a proxy's page, and so may `any`, unless it claims to be JSON. */
export type Format = "json" | "json-or-empty" | "file" | "any";

const REPO = String.raw`^/(?:repos/[^/]+/[^/]+|repositories/[^/]+)`;
const inRepo = (paths: string): RegExp => new RegExp(`${REPO}/(?:${paths})`);

const TEXT_ROUTES = /^\/(markdown(\/raw)?|zen|octocat)$/;
const FILE_ROUTES = [
  inRepo("(tarball|zipball)(/|$)|actions/.*/logs$|actions/artifacts/[^/]+/[^/]+$"),
  /\/migrations\/[^/]+\/archive$/,
];
// Routes whose 200 or 201 is documented with no content, or with an empty object that is often left out.
const EMPTY_WRITES =
  /\/(secrets|variables|attestations|oidc)(\/|$)|\/(rerun|rerun-failed-jobs|rerequest|approve|(default-)?setup|moves)$/;

// On an issue, a comment or a gist these only choose which fields the JSON has.
const BODY_TYPES = /\.(raw|html|text|full|base64)\b/;
/** The media types that turn a route's reply into a file. */
const FILE_TYPES: readonly (readonly [accept: RegExp, path: RegExp])[] = [
  [/\.(raw|html)\b/, inRepo("(contents|readme|license|git/blobs)(/|$)")],
  [/\.raw\b/, /^\/(gitignore\/templates|licenses)\//],
  [/\.(diff|patch|sha)\b/, inRepo("(commits|compare)/|pulls/[^/]+$")],
  [/octet-stream|zip|sarif/, inRepo("releases/assets/|code-scanning/(codeql/databases|analyses)/")],
];
const OTHER_TYPES = /\.(diff|patch|sha)\b|octet-stream|sarif|zip|text\//;

export function formatOfRoute(method: string, path: string): Format {
  if (TEXT_ROUTES.test(path)) return "file";
  if (method === "GET") return FILE_ROUTES.some((route) => route.test(path)) ? "file" : "json";
  return method === "HEAD" || method === "DELETE" || EMPTY_WRITES.test(path) ? "json-or-empty" : "json";
}

/** The format of a GET once its `Accept` has had its say. */
export function formatOf(route: Format, path: string, accept: string): Format {
  if (route !== "json" || accept === "application/vnd.github.v3+json") return route;
  if (FILE_TYPES.some(([type, paths]) => type.test(accept) && paths.test(path))) return "file";
  return OTHER_TYPES.test(accept) && !BODY_TYPES.test(accept) ? "any" : route;
}

const GITHUB_HEADERS = ["x-github-request-id", "x-github-media-type", "x-commonmarker-version"];
const STORAGE_HEADERS = [
  "content-disposition",
  "x-ms-request-id",
  "x-ms-blob-type",
  "x-amz-request-id",
  "x-goog-generation",
];
const hasAny = (reply: Reply, names: readonly string[]): boolean => names.some((name) => reply.headers.get(name));
const typeOf = (reply: Reply): string => reply.headers.get("content-type") ?? "";

/** Whether it comes from one of the hosts that keep GitHub's files. */
export const isStoredFile = (reply: Reply): boolean => hasAny(reply, STORAGE_HEADERS);

/** A page that neither GitHub nor its storage sent. They mark their own replies, and a user's file may well be HTML. */
export function isForeignPage(reply: Reply, format: Format): boolean {
  if (!/^(text\/html|application\/xhtml)/i.test(typeOf(reply))) return false;
  const mayBeHtml = format === "file" || format === "any";
  return !(mayBeHtml && (hasAny(reply, GITHUB_HEADERS) || isStoredFile(reply)));
}

const isParsed = (data: unknown): boolean =>
  typeof data === "object" && data !== null && peek(data, "byteLength") === undefined;

/** Whether a 2xx is the real thing. `data` is what Octokit made of it, which is text when JSON did not parse. */
export function isTrueSuccess(reply: Reply, format: Format, data: unknown): boolean {
  const { status } = reply;
  if (status === 204 || status === 205) return true;
  if (isForeignPage(reply, format)) return false;
  if (format === "file" || isParsed(data)) return true;
  const type = typeOf(reply);
  if (format === "any" && !type.includes("json")) return true;
  // Octokit parses only a few of the JSON types.
  if (/^application\/vnd\.github|\+json/.test(type) && isParsed(parseJson(reply.body))) return true;
  return (format === "json-or-empty" || status === 202) && reply.body.trim() === "";
}
