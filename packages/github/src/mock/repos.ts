import { paged, requiredText, text, update, type Context, type Handlers } from "./context.js";
import { found, Refusal } from "./failures.js";
import type { Repo } from "./model.js";
import { addCommit, addRepo, repoKey } from "./state.js";
import { repoView, userView } from "./views.js";

function create(context: Context, owner: string): object {
  const { state, input, login } = context;
  const name = requiredText(context, "Repository", "name");
  if (state.repos.has(repoKey(owner, name))) {
    throw new Refusal(422, "Repository creation failed.", [
      { resource: "Repository", code: "custom", field: "name", message: "name already exists on this account" },
    ]);
  }
  const repo = addRepo(state, owner, name);
  update(repo, context, "description", "private");
  if (input.auto_init)
    addCommit(state, repo, "main", {
      message: "Initial commit",
      author: login,
      files: new Map([["README.md", Buffer.from(`# ${name}\n`)]]),
    });
  return repoView(repo);
}

function list(context: Context, wanted: (repo: Repo) => boolean, defaultSort: string): object[] {
  const { sort = defaultSort, direction = sort === "full_name" ? "asc" : "desc" } = context.input;
  const all = [...context.state.repos].filter(([, repo]) => wanted(repo));
  const ascending = sort === "full_name" ? all.toSorted(([a], [b]) => (a < b ? -1 : 1)) : all;
  return paged(context, direction === "asc" ? ascending : ascending.toReversed()).map(([, repo]) => repoView(repo));
}

const ownedBy =
  (owner: unknown) =>
  (repo: Repo): boolean =>
    repo.owner.toLowerCase() === text(owner)?.toLowerCase();

export const repos: Handlers = {
  "users.getAuthenticated": ({ login }) => userView(login),
  "users.getByUsername": ({ state, input, login }) =>
    userView(
      found(
        [login, ...[...state.repos.values()].map(({ owner }) => owner)].find(
          (name) => name.toLowerCase() === text(input.username)?.toLowerCase(),
        ),
      ),
    ),
  "rateLimit.get": ({ headers }) => {
    const core = Object.fromEntries(
      ["limit", "remaining", "used", "reset"].map((name) => [name, Number(headers.get(`x-ratelimit-${name}`))]),
    );
    return { resources: { core }, rate: core };
  },
  "repos.get": ({ repo }) => repoView(repo),
  "repos.createForAuthenticatedUser": (context) => create(context, context.login),
  "repos.createInOrg": (context) => create(context, String(context.input.org)),
  "repos.update": (context) => (
    update(context.repo, context, "description", "private", "archived", "default_branch"),
    repoView(context.repo)
  ),
  "repos.delete": ({ state, repo }) => void state.repos.delete(repoKey(repo.owner, repo.name)),
  "repos.listForAuthenticatedUser": (context) => list(context, () => true, "full_name"),
  "repos.listForOrg": (context) => list(context, ownedBy(context.input.org), "created"),
  "repos.listForUser": (context) =>
    list(context, (repo) => !repo.private && ownedBy(context.input.username)(repo), "full_name"),
};
