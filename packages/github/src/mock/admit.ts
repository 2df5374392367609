import { effectOf } from "../request/effect.js";
import { isJwt, permits } from "./apps.js";
import type { Context } from "./context.js";
import { found, Refusal } from "./failures.js";
import type { Grant, Installation, Repo, State } from "./model.js";
import type { GitHubRequest } from "./read-request.js";
import { canSee, covers } from "./roles.js";
import { findRepo } from "./state.js";

/** The permissions of which an app needs one, by the path within a repository. The first match counts. */
const PERMISSIONS: readonly (readonly [path: RegExp, names: readonly string[]])[] = [
  [/^(issues|labels|milestones)/, ["issues", "pull_requests"]],
  [/^pulls\/\d+\/merge/, ["contents"]],
  [/^pulls|\/pulls$/, ["pull_requests"]],
  [/check-runs/, ["checks"]],
  [/^statuses|\/status(es)?$/, ["statuses"]],
  [/^actions/, ["actions"]],
  [/\/protection|^invitations/, ["administration"]],
  [/^(git|contents|readme|commits|compare|branches|merges|releases|tarball|zipball|dispatches)/, ["contents"]],
];

function grantOf(state: State, { token, path, operation, isSigned }: GitHubRequest, isWrite: boolean): Grant {
  const grant = state.tokens.get(token) ?? state.issued.get(token);
  const { expiresAt = Infinity } = grant ?? {};
  const isExpired = expiresAt === -Infinity || (!state.sequence.isFixed && expiresAt <= state.sequence.now());
  if (isExpired) throw new Refusal(401, "Bad credentials");
  if (grant || state.tokens.size === 0 || isSigned || isJwt(token)) return grant ?? {};
  if (token) throw new Refusal(401, "Bad credentials");
  if (isWrite || operation === "graphql" || /^\/user(\/|$)/.test(path))
    throw new Refusal(401, "Requires authentication");
  return { scopes: [] };
}

function checkApp(installation: Installation, repo: Repo, { path }: GitHubRequest, isWrite: boolean): void {
  const within = path.split("/").slice(4).join("/");
  const usual = isWrite ? ["administration"] : [];
  const names = PERMISSIONS.find(([pattern]) => pattern.test(within))?.[1] ?? usual;
  const level = isWrite ? "write" : "read";
  const isPublic = !isWrite && !repo.data.private && !names.includes("administration");
  if (isPublic || names.length === 0) return;
  if (covers(installation, repo) && names.some((name) => permits(installation.permissions, name, level))) return;
  throw new Refusal(403, "Resource not accessible by integration", undefined, {
    "x-accepted-github-permissions": names.map((name) => `${name}=${level}`).join("; "),
  });
}

/** Refuses what the token may not do, and gives the context for what it may. */
export function admit(state: State, request: GitHubRequest, headers: Headers): Context {
  const { input, method, path, operation } = request;
  const isWrite = operation !== "graphql" && effectOf(method, path, true) !== "read";
  const grant = grantOf(state, request, isWrite);
  const { scopes, installation } = grant;
  if (scopes) headers.set("x-oauth-scopes", scopes.join(", "));
  const stored = findRepo(state, input.owner, input.repo);
  const repo = stored && canSee(grant, stored) ? stored : undefined;
  const accepted =
    operation === "repos.createCommitStatus" ? ["repo", "public_repo", "repo:status"] : ["repo", "public_repo"];
  if (isWrite && (repo || !stored) && scopes && !accepted.some((scope) => scopes.includes(scope)))
    throw new Refusal(403, "Resource not accessible by personal access token", undefined, {
      "x-accepted-oauth-scopes": "repo",
    });
  if (installation && repo) checkApp(installation, repo, request, isWrite);
  if (isWrite && repo?.data.archived && input.archived !== false && operation !== "repos.delete")
    throw new Refusal(403, "Repository was archived so is read-only.");
  return {
    state,
    request,
    input,
    headers,
    grant,
    login: grant.login ?? state.login,
    get repo() {
      return found(repo);
    },
  };
}
