import type { Grant, Installation, Repo, Role } from "./model.js";
import type { PullData } from "./replies.js";
import { same, type Scope } from "./state.js";

const ROLES: readonly Role[] = ["read", "triage", "write", "maintain", "admin"];

/** Someone's role by ownership, invitation or membership. Unless it is given one, the mock's own user is an admin. */
export function roleOf({ state, repo }: Scope, login: string): Role | undefined {
  const direct = [...repo.collaborators].find(([name]) => same(name, login))?.[1];
  const inOrg = state.orgs.get(repo.owner.toLowerCase())?.members.get(login);
  if (same(repo.owner, login) || inOrg === "admin") return "admin";
  if (direct) return direct;
  if (inOrg) return "read";
  return same(state.login, login) ? "admin" : undefined;
}

/** Until a repository has collaborators, anyone counts as one. */
export const mayTakePart = (scope: Scope, login: string): boolean =>
  scope.repo.collaborators.size === 0 || roleOf(scope, login) !== undefined;

export function permissionsOf(
  role: Role | undefined,
): Record<"pull" | "triage" | "push" | "maintain" | "admin", boolean> {
  const rank = ROLES.indexOf(role ?? "read");
  return { pull: true, triage: rank >= 1, push: rank >= 2, maintain: rank >= 3, admin: rank >= 4 };
}

export function associationOf(scope: Scope, login: string): PullData["author_association"] {
  const { state, repo } = scope;
  if (same(repo.owner, login)) return "OWNER";
  if (state.orgs.get(repo.owner.toLowerCase())?.members.has(login)) return "MEMBER";
  return roleOf(scope, login) ? "COLLABORATOR" : "NONE";
}

export const covers = ({ account, repos }: Installation, repo: Repo): boolean =>
  same(account, repo.owner) && (repos?.some((name) => same(name, repo.data.name)) ?? true);

export function canSee({ scopes, installation }: Grant, repo: Repo): boolean {
  if (!repo.data.private) return true;
  return installation ? covers(installation, repo) : (scopes?.includes("repo") ?? true);
}
