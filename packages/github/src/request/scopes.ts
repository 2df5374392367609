import { EVERYTHING } from "../reply/rate-limit.js";

function resourceOf(path: string): string {
  if (path === "/graphql") return "graphql";
  if (path === "/search/code") return "code_search";
  return path.startsWith("/search/") ? "search" : "core";
}

/** The route's resource, everything, and the route itself for the few that have a quota of their own. */
export function scopesOf(path: string, own: string): readonly string[] {
  return path === "/rate_limit" ? [] : [resourceOf(path), EVERYTHING, own];
}
