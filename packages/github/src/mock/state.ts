import { createHash } from "node:crypto";
import { Sequence } from "@org/integration-core/testing";
import type { Commit, Issue, Label, Release, Repo, State } from "./model.js";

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
