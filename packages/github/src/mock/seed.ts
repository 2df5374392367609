import type { Repo, State } from "./model.js";
import { addCommit, addIssue, addRelease, addRepo, labelNamed, repoKey } from "./state.js";

type Files = Readonly<Record<string, string | Uint8Array>>;

interface RepoSeed {
  readonly owner: string;
  readonly name: string;
  readonly description?: string;
  readonly private?: boolean;
  readonly archived?: boolean;
  readonly defaultBranch?: string;
  /** The files of the first commit. */
  readonly files?: Files;
  /** Oldest first. Left out, there is one first commit; an empty list gives an empty repository. */
  readonly commits?: readonly {
    readonly message: string;
    readonly author?: string;
    readonly sha?: string;
    readonly date?: string;
    readonly files?: Files;
  }[];
  /** They start at the default branch's tip. */
  readonly branches?: readonly string[];
  readonly labels?: readonly string[];
  readonly issues?: readonly {
    readonly title: string;
    readonly body?: string;
    readonly state?: "open" | "closed";
    readonly labels?: readonly string[];
  }[];
  /** Oldest first. */
  readonly releases?: readonly {
    readonly tag_name: string;
    readonly name?: string;
    readonly body?: string;
    readonly draft?: boolean;
    readonly prerelease?: boolean;
  }[];
}

export interface GitHubSeed {
  readonly user?: { readonly login: string };
  /** Once there are any, other tokens are refused. One without `scopes` may do everything. */
  readonly tokens?: readonly { readonly token: string; readonly scopes?: readonly string[]; readonly login?: string }[];
  /** How many requests each token may make before it is rate-limited. Unlimited unless given. */
  readonly quota?: number;
  readonly repos?: readonly RepoSeed[];
}

function seedCommits(state: State, repo: Repo, given: RepoSeed): void {
  const branch = `refs/heads/${repo.default_branch}`;
  const commits = given.commits ?? (repo.refs.has(branch) && !given.files ? [] : [{ message: "Initial commit" }]);
  for (const [index, { message, author = state.login, sha, date, files }] of commits.entries()) {
    const added = Object.entries({ ...(index === 0 && given.files), ...files }).map(
      ([path, content]) => [path, Buffer.from(content)] as const,
    );
    addCommit(state, repo, repo.default_branch, {
      message,
      author,
      sha,
      date,
      files: new Map([...(repo.refs.get(branch)?.files ?? []), ...added]),
    });
  }
  const tip = repo.refs.get(branch);
  if (tip) for (const name of given.branches ?? []) repo.refs.set(`refs/heads/${name}`, tip);
}

function seedRepo(state: State, given: RepoSeed): void {
  if (!given.owner || !given.name) throw new TypeError("A seeded repository needs an owner and a name.");
  const repo = state.repos.get(repoKey(given.owner, given.name)) ?? addRepo(state, given.owner, given.name);
  repo.description = given.description ?? repo.description;
  repo.private = given.private ?? repo.private;
  repo.archived = given.archived ?? repo.archived;
  repo.default_branch = given.defaultBranch ?? repo.default_branch;
  seedCommits(state, repo, given);
  for (const name of given.labels ?? []) labelNamed(state, repo, name);
  for (const { title, body = null, labels = [], state: openOrClosed = "open" } of given.issues ?? []) {
    const issue = addIssue(state, repo, {
      author: state.login,
      title,
      body,
      labels: labels.map((name) => labelNamed(state, repo, name)),
    });
    if (openOrClosed === "closed") Object.assign(issue, { state: "closed", closed_at: issue.created_at });
  }
  for (const release of given.releases ?? [])
    addRelease(state, repo, { name: null, body: null, draft: false, prerelease: false, ...release });
}

export function seed(state: State, given: GitHubSeed): void {
  state.login = given.user?.login ?? state.login;
  state.quota = given.quota ?? state.quota;
  for (const { token, scopes, login } of given.tokens ?? []) state.tokens.set(token, { scopes, login });
  for (const repo of given.repos ?? []) seedRepo(state, repo);
}
