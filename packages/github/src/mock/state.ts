import { createHash } from "node:crypto";
import { Sequence } from "@org/integration-core/testing";

export interface Commit {
  readonly sha: string;
  readonly message: string;
  readonly author: string;
  readonly date: string;
  readonly parents: readonly Commit[];
  readonly files: ReadonlyMap<string, Buffer>;
}

export interface Label {
  readonly id: number;
  name: string;
  color: string;
  description: string | null;
}

export interface Pull {
  readonly head: string;
  base: string;
  readonly draft: boolean;
  /** Where the head was last seen, for when its branch is deleted. */
  headSha: string;
  merged?: { readonly sha: string; readonly at: string };
}

export interface Issue {
  readonly id: number;
  readonly number: number;
  readonly author: string;
  title: string;
  body: string | null;
  state: "open" | "closed";
  labels: Label[];
  readonly created_at: string;
  updated_at: string;
  closed_at: string | null;
  readonly pull?: Pull | undefined;
}

export interface Comment {
  readonly id: number;
  readonly issue: number;
  readonly author: string;
  body: string;
  readonly created_at: string;
  updated_at: string;
}

export interface Release {
  readonly id: number;
  tag_name: string;
  name: string | null;
  body: string | null;
  draft: boolean;
  prerelease: boolean;
  readonly target_commitish: string;
  readonly created_at: string;
  readonly assets: { readonly id: number; readonly name: string; readonly size: number; readonly state: string }[];
}

export interface Repo {
  readonly id: number;
  readonly owner: string;
  readonly name: string;
  readonly created_at: string;
  description: string | null;
  private: boolean;
  archived: boolean;
  default_branch: string;
  /** In the order they were made. */
  readonly commits: Map<string, Commit>;
  /** By full name, such as "refs/heads/main". */
  readonly refs: Map<string, Commit>;
  readonly issues: Issue[];
  comments: Comment[];
  labels: Label[];
  releases: Release[];
}

export interface State {
  readonly sequence: Sequence;
  login: string;
  readonly repos: Map<string, Repo>;
  readonly tokens: Map<string, { readonly scopes: readonly string[] | undefined; readonly login: string | undefined }>;
  quota: number | undefined;
  readonly used: Map<string, number>;
}

export function newState(): State {
  return {
    sequence: new Sequence(),
    login: "octocat",
    repos: new Map(),
    tokens: new Map(),
    quota: undefined,
    used: new Map(),
  };
}

export const repoKey = (owner: unknown, name: unknown): string => `${String(owner)}/${String(name)}`.toLowerCase();
export const sha1 = (content: string | Buffer): string => createHash("sha1").update(content).digest("hex");
export const blobSha = (content: Buffer): string =>
  sha1(Buffer.concat([Buffer.from(`blob ${content.length}\0`), content]));
export const now = ({ sequence }: State): string => sequence.nextTime().toISOString().replace(".000", "");

export function addRepo(state: State, owner: string, name: string): Repo {
  const repo: Repo = {
    id: state.sequence.nextId(),
    owner,
    name,
    created_at: now(state),
    description: null,
    private: false,
    archived: false,
    default_branch: "main",
    commits: new Map(),
    refs: new Map(),
    issues: [],
    comments: [],
    labels: [],
    releases: [],
  };
  state.repos.set(repoKey(owner, name), repo);
  return repo;
}

interface Change {
  readonly message: string;
  readonly author: string;
  readonly files: Commit["files"];
  readonly sha?: string | undefined;
  readonly date?: string | undefined;
  readonly merging?: Commit | undefined;
}

export function addCommit(
  state: State,
  repo: Repo,
  branch: string,
  { sha, date = now(state), merging, ...change }: Change,
): Commit {
  const parents = [repo.refs.get(`refs/heads/${branch}`), merging].filter((parent) => parent !== undefined);
  const commit = { ...change, sha: sha ?? sha1(`${state.sequence.nextId()} ${change.message}`), date, parents };
  repo.commits.set(commit.sha, commit);
  repo.refs.set(`refs/heads/${branch}`, commit);
  return commit;
}

export function labelNamed(state: State, repo: Repo, name: string): Label {
  const found = repo.labels.find((label) => label.name.toLowerCase() === name.toLowerCase());
  const label = found ?? { id: state.sequence.nextId(), name, color: "ededed", description: null };
  if (!found) repo.labels.push(label);
  return label;
}

export function addIssue(
  state: State,
  repo: Repo,
  fields: Pick<Issue, "author" | "title" | "body" | "labels" | "pull">,
): Issue {
  const at = now(state);
  const issue: Issue = {
    ...fields,
    id: state.sequence.nextId(),
    number: repo.issues.length + 1,
    state: "open",
    created_at: at,
    updated_at: at,
    closed_at: null,
  };
  repo.issues.push(issue);
  return issue;
}

export function addRelease(
  state: State,
  repo: Repo,
  fields: Pick<Release, "tag_name" | "name" | "body" | "draft" | "prerelease">,
  target = repo.default_branch,
): Release {
  const release = {
    ...fields,
    id: state.sequence.nextId(),
    target_commitish: target,
    created_at: now(state),
    assets: [],
  };
  const commit = resolve(repo, target);
  const tag = `refs/tags/${fields.tag_name}`;
  if (commit && !fields.draft && !repo.refs.has(tag)) repo.refs.set(tag, commit);
  repo.releases.unshift(release);
  return release;
}

/** The commit that a branch, a tag, a full ref or a SHA names. */
export function resolve(repo: Repo, name: string): Commit | undefined {
  const ref = ["", "refs/", "refs/heads/", "refs/tags/"]
    .map((prefix) => repo.refs.get(prefix + name.replace(/^HEAD$/, repo.default_branch)))
    .find(Boolean);
  return (
    ref ?? [...repo.commits.values()].find(({ sha }) => sha === name || (name.length >= 7 && sha.startsWith(name)))
  );
}

/** A commit and its ancestors, newest first. */
export function history(repo: Repo, tip: Commit): Commit[] {
  const reached = new Set([tip]);
  for (const commit of reached) for (const parent of commit.parents) reached.add(parent);
  return [...repo.commits.values()].filter((commit) => reached.has(commit)).toReversed();
}
