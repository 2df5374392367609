import { effectOf } from "../request/effect.js";
import { contents } from "./contents.js";
import type { Context, Handlers } from "./context.js";
import { found, JSON_HEADERS, quotaHeaders, Refusal } from "./failures.js";
import { git } from "./git.js";
import { issues } from "./issues.js";
import type { State } from "./model.js";
import { pulls } from "./pulls.js";
import type { GitHubRequest } from "./read-request.js";
import { releases } from "./releases.js";
import { repos } from "./repos.js";
import { repoKey, sha1 } from "./state.js";

const HANDLERS: Handlers = { ...repos, ...git, ...contents, ...issues, ...pulls, ...releases };
const HOUR_MS = 3_600_000;

/** Refuses what the token may not do, and gives the context for what it may. */
function admit(state: State, request: GitHubRequest, token: string, headers: Headers): Context {
  const { input, method, path, operation } = request;
  const grant = state.tokens.get(token);
  const isWrite = operation !== "graphql" && effectOf(method, path, true) !== "read";
  if (state.tokens.size > 0 && !grant) {
    if (token) throw new Refusal(401, "Bad credentials");
    if (isWrite || operation === "graphql" || /^\/user(\/|$)/.test(path))
      throw new Refusal(401, "Requires authentication");
  }
  const scopes = state.tokens.size > 0 && !grant ? [] : grant?.scopes;
  if (scopes) headers.set("x-oauth-scopes", scopes.join(", "));
  const stored = state.repos.get(repoKey(input.owner, input.repo));
  const has = (scope: string): boolean => scopes?.includes(scope) ?? true;
  const repo = stored?.private && !has("repo") ? undefined : stored;
  if (isWrite && (repo || !stored) && !has("repo") && !has("public_repo")) {
    throw new Refusal(403, "Resource not accessible by personal access token", undefined, {
      "x-accepted-oauth-scopes": "repo",
    });
  }
  if (isWrite && repo?.archived && input.archived !== false && operation !== "repos.delete")
    throw new Refusal(403, "Repository was archived so is read-only.");
  return {
    state,
    request,
    input,
    headers,
    login: grant?.login ?? state.login,
    get repo() {
      return found(repo);
    },
  };
}

function toResponse(data: unknown, { request, headers, status }: Context): Response {
  if (data === undefined) return new Response(null, { status: 204, headers });
  const bytes = data instanceof ArrayBuffer ? new Uint8Array(data) : data instanceof Uint8Array ? data : undefined;
  if (bytes)
    headers.set(
      "content-type",
      /\.raw\b/.test(request.headers.get("accept") ?? "")
        ? "application/vnd.github.raw; charset=utf-8"
        : "application/octet-stream",
    );
  if (typeof data === "string")
    headers.set("content-type", `text/${request.path.startsWith("/markdown") ? "html" : "plain"}; charset=utf-8`);
  const body = Buffer.from(
    bytes ?? (typeof data === "string" ? data : JSON.stringify(request.operation === "graphql" ? { data } : data)),
  );
  const created =
    request.method === "POST" && request.operation !== "graphql" && effectOf("POST", request.path, true) !== "read";
  if (request.method !== "GET" && request.method !== "HEAD")
    return new Response(body, { status: status ?? (created ? 201 : 200), headers });
  const etag = `"${sha1(body)}"`;
  headers.set("etag", `W/${etag}`);
  const unchanged = request.headers.get("if-none-match")?.includes(etag);
  return new Response(unchanged || request.method === "HEAD" ? null : body, { status: unchanged ? 304 : 200, headers });
}

export async function answer(
  state: State,
  request: GitHubRequest,
  replied: (() => Promise<unknown>) | undefined,
): Promise<Response | undefined> {
  const token = request.headers.get("authorization")?.replace(/^\w+ /, "") ?? "";
  const used = state.used.get(token) ?? 0;
  const limit = state.quota ?? 5000;
  const quota = (spent: number): Record<string, string> =>
    quotaHeaders(request, limit, Math.max(state.quota === undefined ? 1 : 0, limit - spent), HOUR_MS);
  const isFree = request.operation === "rateLimit.get";
  let response: Response;
  try {
    if (used >= (state.quota ?? Infinity) && !isFree) throw new Refusal(403, "API rate limit exceeded for user ID 1.");
    const context = admit(state, request, token, new Headers({ ...JSON_HEADERS, ...quota(used) }));
    const handler = replied ?? HANDLERS[request.operation];
    if (!handler) return undefined;
    response = toResponse(await handler(context), context);
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    response = thrown.response;
  }
  if (!isFree && response.status !== 304) state.used.set(token, (state.used.get(token) ?? 0) + 1);
  for (const [name, value] of Object.entries(quota(state.used.get(token) ?? 0))) response.headers.set(name, value);
  return response;
}
