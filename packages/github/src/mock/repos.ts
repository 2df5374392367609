import { choice, requiredText, text, texts, update, type Context, type Handlers } from "./context.js";
import { invalid, Refusal } from "./failures.js";
import { addCommit, moveBranch, personOf, tipOf, withFiles } from "./git-store.js";
import { between, BY_TIME, paged, sorted, type SortKeys } from "./listing.js";
import type { Repo } from "./model.js";
import type { RepoData } from "./replies.js";
import { repoSummary, repoView, type RepoSummary } from "./repo-view.js";
import { canSee, permissionsOf, roleOf } from "./roles.js";
import { addRepo, findRepo, fullName, now, same } from "./state.js";

const SETTINGS = `
  description homepage private is_template custom_properties security_and_analysis
  has_issues has_projects has_wiki has_discussions has_downloads has_pull_requests pull_request_creation_policy
  allow_squash_merge allow_merge_commit allow_rebase_merge allow_auto_merge allow_update_branch allow_forking
  delete_branch_on_merge use_squash_pr_title_as_default web_commit_signoff_required
  squash_merge_commit_title squash_merge_commit_message merge_commit_title merge_commit_message`
  .trim()
  .split(/\s+/);

const ORDERS: SortKeys<Repo> = {
  ...BY_TIME,
  pushed: ({ data }) => data.pushed_at,
  full_name: (repo) => fullName(repo).toLowerCase(),
};

function freeName(context: Context, owner: string, own?: Repo): string {
  const name = requiredText(context, "Repository", "name").replace(/[^\w.-]+/g, "-");
  if ((findRepo(context.state, owner, name) ?? own) === own) return name;
  throw new Refusal(422, "Repository creation failed.", [
    { resource: "Repository", code: "custom", field: "name", message: "name already exists on this account" },
  ]);
}

function configure(context: Context, { data }: Repo): void {
  const visibility = choice(context, "visibility", ["public", "private", "internal"]);
  update(data, context, ...SETTINGS);
  if (visibility) Object.assign(data, { visibility, private: visibility !== "public" });
  else if (context.input.private !== undefined) delete data.visibility;
}

function create(context: Context, owner: string): RepoData {
  const { state, input, login } = context;
  const repo = addRepo(state, owner, freeName(context, owner));
  configure(context, repo);
  if (input.auto_init) {
    const files = withFiles(new Map(), { "README.md": `# ${repo.data.name}\n` });
    const commit = addCommit(
      { state, repo },
      { message: "Initial commit", author: personOf(state, login), parents: [], files },
    );
    moveBranch({ state, repo }, repo.data.default_branch, commit);
  }
  return repoView(context, { repo });
}

function list(context: Context, wanted: (repo: Repo) => boolean, usualOrder: string, self: unknown): RepoSummary[] {
  const { state, input, grant, login } = context;
  const types: Record<string, (repo: Repo) => boolean> = {
    all: () => true,
    public: ({ data }) => !data.private,
    private: ({ data }) => data.private,
    forks: ({ data }) => data.fork === true,
    sources: ({ data }) => !data.fork,
    owner: ({ owner }) => same(owner, self),
    member: (repo) => !same(repo.owner, self) && roleOf({ state, repo }, String(self)) !== undefined,
  };
  const asked = [
    choice(context, "type", Object.keys(types)),
    choice(context, "visibility", ["all", "public", "private"]),
  ];
  const isInTime = between(context, "before");
  const all = [...state.repos].filter(
    (repo) =>
      canSee(grant, repo) &&
      wanted(repo) &&
      isInTime(repo.data.updated_at) &&
      asked.every((type) => types[type ?? "all"]?.(repo)),
  );
  const keys = { [usualOrder]: () => 0, ...ORDERS };
  return paged(context, sorted(context, all, keys, (input.sort ?? usualOrder) === "full_name" ? "asc" : "desc")).map(
    (repo) => ({
      ...repoSummary({ state, repo }),
      permissions: permissionsOf(roleOf({ state, repo }, login)),
    }),
  );
}

function affiliationOf({ state, login }: Context, { owner }: Repo): string {
  if (same(owner, login)) return "owner";
  return state.orgs.get(owner.toLowerCase())?.members.has(login) ? "organization_member" : "collaborator";
}

export const repos: Handlers = {
  "repos.get": (context) => repoView(context, context),
  "repos.createForAuthenticatedUser": (context) => create(context, context.login),
  "repos.createInOrg": (context) => {
    const { state, input } = context;
    const login = String(input.org);
    if (!state.orgs.has(login.toLowerCase()))
      state.orgs.set(login.toLowerCase(), { data: { login }, members: new Map() });
    return create(context, login);
  },
  "repos.update": (context) => {
    const { state, repo, input } = context;
    const branch = text(input.default_branch);
    if (branch !== undefined && !tipOf(repo, branch)) throw invalid("Repository", "default_branch", "invalid");
    const name = input.name === undefined ? repo.data.name : freeName(context, repo.owner, repo);
    configure(context, repo);
    update(repo.data, context, "archived", "default_branch");
    if (name !== repo.data.name) repo.formerNames.push(repo.data.name);
    Object.assign(repo.data, { name, updated_at: now(state) });
    return repoView(context, context);
  },
  "repos.delete": ({ state, repo }) => void state.repos.delete(repo),
  "repos.getAllTopics": (context) => ({ names: paged(context, context.repo.data.topics ?? []) }),
  "repos.replaceAllTopics": ({ repo, input }) => {
    repo.data.topics = texts(input.names).map((name) => name.toLowerCase());
    return { names: repo.data.topics };
  },
  "repos.listForAuthenticatedUser": (context) => {
    const { state, input, login } = context;
    const affiliations = text(input.affiliation)
      ?.split(",")
      .map((each) => each.trim());
    if (input.type && (affiliations || input.visibility))
      throw new Refusal(422, "If you specify visibility or affiliation, you cannot specify type.");
    const isWanted = (repo: Repo): boolean =>
      (repo.collaborators.size === 0 || roleOf({ state, repo }, login) !== undefined) &&
      (affiliations?.includes(affiliationOf(context, repo)) ?? true);
    return list(context, isWanted, "full_name", login);
  },
  "repos.listForOrg": (context) => {
    const { org } = context.input;
    return list(context, ({ owner }) => same(owner, org), "created", context.login);
  },
  "repos.listForUser": (context) => {
    const { username, type = "owner" } = context.input;
    const isTheirs = ({ owner, collaborators }: Repo): boolean =>
      same(owner, username) || (type !== "owner" && collaborators.has(String(username)));
    return list(context, (repo) => !repo.data.private && isTheirs(repo), "full_name", username);
  },
};
