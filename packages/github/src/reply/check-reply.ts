import { peek, type Reply } from "@org/integration-core/adapter";

/** What a success must look like. A file may be anything but a proxy's page. */
export type Format = "json" | "json-or-empty" | "file" | "html";

const HTML_ROUTES = /^\/markdown(\/raw)?$/;
const FILE_ROUTES =
  /^\/(zen|octocat)$|^\/repos\/[^/]+\/[^/]+\/((tarball|zipball)(\/|$)|actions\/.*\/logs$|actions\/artifacts\/[^/]+\/[^/]+$)|\/migrations\/[^/]+\/archive$/;
// Routes whose 200 or 201 is documented with no content, or with an empty object that is often left out.
const EMPTY_WRITES =
  /\/(secrets|variables|attestations|oidc)(\/|$)|\/(rerun|rerun-failed-jobs|rerequest|approve|default-setup|moves)$/;

export function formatOfRoute(method: string, path: string): Format {
  if (HTML_ROUTES.test(path)) return "html";
  if (method === "GET") return FILE_ROUTES.test(path) ? "file" : "json";
  return method === "HEAD" || method === "DELETE" || EMPTY_WRITES.test(path) ? "json-or-empty" : "json";
}

/** The format once the request's `Accept` has had its say. */
export function formatOf(route: Format, accept: string): Format {
  if (route === "html" || accept === "application/vnd.github.v3+json") return route;
  if (/\.html\b|text\/html/.test(accept)) return "html";
  return /\.(raw|diff|patch|sha|base64)\b|octet-stream|sarif|zip|text\//.test(accept) ? "file" : route;
}

/** A page that GitHub did not send. GitHub marks its own replies, and a user's file may well be HTML. */
export function isForeignPage(reply: Reply, format: Format): boolean {
  return (
    format !== "html" &&
    /^text\/html/i.test(reply.headers.get("content-type") ?? "") &&
    !(format === "file" && reply.headers.get("x-github-request-id"))
  );
}

/** Whether a 2xx is the real thing. `data` is what Octokit made of it, which is text when JSON did not parse. */
export function isTrueSuccess(reply: Reply, format: Format, data: unknown): boolean {
  const { status } = reply;
  if (status === 204 || status === 205) return true;
  if (isForeignPage(reply, format)) return false;
  if (format === "file" || format === "html") return true;
  if (typeof data === "object" && data !== null && peek(data, "byteLength") === undefined) return true;
  return (format === "json-or-empty" || status === 202) && reply.body.trim() === "";
}
