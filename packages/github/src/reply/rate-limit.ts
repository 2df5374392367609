import { msUntil, retryAfterMs, type Failure, type Reply } from "@org/integration-core/adapter";

/** A secondary limit closes this scope, which every call asks for. */
export const EVERYTHING = "all";

const DOCUMENTED_WAIT_MS = 60_000;
// The reset is given in whole seconds, and a request right at it is often still refused.
const RESET_MARGIN_MS = 1_000;
const PRIMARY = /API rate limit/i;
const SECONDARY = /secondary rate limit|abuse detection|submitted too quickly|Maximum number of login attempts/i;
const ABOUT_ACCESS =
  /accessible|access\b|must |permission|SAML|suspended|archived|locked|admin|scope|authoriz|allow|policy|forbids|upgrade|denied|disabled|enabled|too large/i;

export const isSpent = (reply: Reply): boolean => reply.headers.get("x-ratelimit-remaining") === "0";

/** Which of a call's scopes has run out of quota. */
export function spentScope(reply: Reply, [resource = "core", , own]: readonly string[]): string {
  const named = reply.headers.get("x-ratelimit-resource") ?? resource;
  return named === resource ? resource : (own ?? named);
}

export function msUntilReset(reply: Reply): number | undefined {
  const ms = msUntil(Number.parseInt(reply.headers.get("x-ratelimit-reset") ?? "", 10) * 1000, reply);
  return ms === undefined ? undefined : ms + RESET_MARGIN_MS;
}

/** Finds each of GitHub's limits: a 403, a 429, a 422 or GraphQL's 200. */
export function rateLimit(
  reply: Reply,
  text: string,
  codes: readonly string[],
  scopes: readonly string[],
): Pick<Failure, "kind" | "retryAfterMs" | "scope"> | undefined {
  const { status } = reply;
  if (![200, 403, 422, 429].includes(status)) return undefined;
  const told = retryAfterMs(reply);
  const secondary = SECONDARY.test(text) || codes.includes("abuse");
  const primary = PRIMARY.test(text) || codes.some((code) => /^(graphql_)?rate_limit(ed)?$/i.test(code));
  // A refusal for want of permission carries the quota headers too.
  const byHeaders =
    status === 403 && !ABOUT_ACCESS.test(text) && (isSpent(reply) || told !== undefined || /rate limit/i.test(text));
  if (!secondary && !primary && !byHeaders && status !== 429) return undefined;

  const outOfQuota = !secondary && (primary || isSpent(reply));
  const reset = outOfQuota || isSpent(reply) ? msUntilReset(reply) : undefined;
  return {
    kind: "RateLimited",
    retryAfterMs: told ?? reset ?? DOCUMENTED_WAIT_MS,
    scope: outOfQuota ? spentScope(reply, scopes) : EVERYTHING,
  };
}
