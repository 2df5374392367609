import { invalidInput, type Input } from "@org/integration-core/adapter";
import type { Route } from "./routes.js";

// GitHub documents a body field called `url` on these.
const HAS_URL_FIELD = /\/(hook|hooks\/[^/]+)\/config$|\/private-registries(\/[^/]+)?$/;
const OCTOKIT_OPTIONS = new Set(["baseUrl", "headers", "request", "mediaType", "method"]);

export const hasUrlField = ({ method, url }: Route): boolean => method !== "GET" && HAS_URL_FIELD.test(url);

/** Octokit would take the field for the route, and send the token there. Inside `data` it is only a field. */
export function withUrlInBody(route: Route, params: Input): Input {
  if (params.data !== undefined) throw invalidInput("url", "belongs inside data, when that is given.");
  const isField = ([name]: [string, unknown]): boolean =>
    !OCTOKIT_OPTIONS.has(name) && !route.url.includes(`{${name}}`);
  const entries = Object.entries(params);
  return {
    ...Object.fromEntries(entries.filter((entry) => !isField(entry))),
    data: Object.fromEntries(entries.filter(isField)),
  };
}

/** Whether `path` is one of the route's own, as a release's `upload_url` is for `uploadReleaseAsset`. */
export function isPathOf(template: string, path: string): boolean {
  const [wanted, given] = [template.split("/"), path.split("/")];
  return wanted.length === given.length && wanted.every((part, index) => part.includes("{") || part === given[index]);
}
