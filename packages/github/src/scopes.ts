import type { Reply } from "@org/integration-core/adapter";

/** A secondary limit closes this scope, which every call asks for. */
export const EVERYTHING = "all";

function resourceOf(path: string): string {
  if (path === "/graphql") return "graphql";
  if (path === "/search/code") return "code_search";
  return path.startsWith("/search/") ? "search" : "core";
}

/** The route's resource, everything, and the route itself for the few that have a quota of their own. */
export function scopesOf(path: string, own: string): readonly string[] {
  return path === "/rate_limit" ? [] : [resourceOf(path), EVERYTHING, own];
}

/** Which of a call's scopes has run out of quota. */
export function spentScope(reply: Reply, [resource = "core", , own]: readonly string[]): string {
  const named = reply.headers.get("x-ratelimit-resource") ?? resource;
  return named === resource ? resource : (own ?? named);
}
