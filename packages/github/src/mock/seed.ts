import { addAsset } from "./assets.js";
import { addCheck } from "./checks.js";
import { addComment } from "./comments.js";
import { addCommit, moveBranch, personOf, resolve, tipOf, withFiles } from "./git-store.js";
import { addIssue } from "./issues.js";
import { labelNamed } from "./labels.js";
import { addMilestone } from "./milestones.js";
import type { Commit, Issue, State } from "./model.js";
import { asPull } from "./pulls.js";
import { addRelease, publish } from "./releases.js";
import { addReview } from "./review-comments.js";
import type { CommitSeed, Discussion, GitHubSeed, PullSeed, RepoSeed } from "./seed-types.js";
import { addRepo, findRepo, stamp, type Scope } from "./state.js";
import { addStatus } from "./statuses.js";
import { addRun } from "./workflows.js";

type Someone = { readonly login?: string | undefined } | null | undefined;

const loginOr = ({ state }: Scope, someone: Someone): string => someone?.login ?? state.login;

/** A field that is there but undefined keeps its default. */
function set(data: object, fields: object): void {
  Object.assign(data, Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)));
}

function commitAt({ repo }: Scope, ref = "HEAD"): Commit {
  const commit = resolve(repo, ref);
  if (!commit) throw new TypeError(`The seed names ${ref}, which ${repo.data.name} does not have.`);
  return commit;
}

function seedCommit(
  scope: Scope,
  branch: string,
  { message, author = scope.state.login, date, files = {}, ...fields }: CommitSeed,
): void {
  const tip = tipOf(scope.repo, branch);
  const made = { message, sha: fields.sha, author: personOf(scope.state, author, date), parents: tip ? [tip] : [] };
  const commit = addCommit(scope, { ...made, files: withFiles(tip?.files ?? new Map(), files) });
  commit.fields = fields;
  moveBranch(scope, branch, commit);
}

function seedHistory(
  scope: Scope,
  { files, commits, branches = [] }: Pick<RepoSeed, "files" | "commits" | "branches">,
): void {
  const { repo } = scope;
  const branch = repo.data.default_branch;
  const usual = tipOf(repo, branch) && !files ? [] : [{ message: "Initial commit" }];
  for (const [index, commit] of (commits ?? usual).entries())
    seedCommit(
      scope,
      branch,
      index === 0 ? { ...commit, files: { ...files, ...Reflect.get(commit, "files") } } : commit,
    );
  const tip = tipOf(repo, branch);
  if (tip) for (const name of branches) moveBranch(scope, name, tip);
}

function seedIssue(scope: Scope, given: Readonly<Discussion> & { readonly user?: Someone }): Issue {
  const { state, repo } = scope;
  const { labels = [], assignees = [], milestone, comments = [], ...fields } = given;
  const issue = addIssue(scope, loginOr(scope, given.user), given.title);
  issue.labels = labels.map((name) => labelNamed(scope, name));
  issue.assignees = [...assignees];
  if (milestone)
    issue.milestone =
      repo.milestones.find(({ data }) => data.title === milestone) ?? addMilestone(scope, state.login, milestone);
  for (const comment of comments)
    set(addComment(state, issue, loginOr(scope, comment.user), comment.body).data, comment);
  if (given.state === "closed") issue.data.closed_at = issue.data.created_at;
  set(issue.data, fields);
  return issue;
}

/** The fields that a pull request shares with its issue. */
const OF_THE_ISSUE = new Set(
  "title state labels assignees milestone comments id number body locked created_at updated_at closed_at".split(" "),
);

function seedPull(scope: Scope, given: PullSeed): void {
  const { repo } = scope;
  const { head, base = repo.data.default_branch, files, reviewers = [], reviews = [], merged, ...rest } = given;
  const { title, state } = given;
  const pick = (isShared: boolean): object =>
    Object.fromEntries(Object.entries(rest).filter(([field]) => OF_THE_ISSUE.has(field) === isShared));
  const author = loginOr(scope, given.user);
  const isNew = !tipOf(repo, head);
  if (isNew) moveBranch(scope, head, commitAt(scope, base));
  if (isNew || files) seedCommit(scope, head, { message: title, author, files: files ?? {} });
  const discussion = { title, user: { login: author } };
  set(discussion, { ...pick(true), state: merged || given.merged_at ? "closed" : state });
  const tips = { head: commitAt(scope, head), base: commitAt(scope, base) };
  const issue = asPull(seedIssue(scope, discussion), head, base, tips);
  const { pull } = issue;
  set(pull.data, pick(false));
  pull.reviewers = [...reviewers];
  if (merged || given.merged_at)
    pull.merged = {
      sha: given.merge_commit_sha ?? tips.head.sha,
      at: given.merged_at ?? issue.data.created_at,
      by: loginOr(scope, given.merged_by),
    };
  for (const review of reviews)
    set(
      addReview(scope, issue, loginOr(scope, review.user), { body: "", state: review.state, commit_id: tips.head.sha })
        .data,
      review,
    );
}

function seedResults(scope: Scope, { statuses = [], checks = [], workflows = [] }: RepoSeed): void {
  const { state, repo } = scope;
  for (const { ref, ...fields } of statuses)
    set(addStatus(scope, commitAt(scope, ref).sha, loginOr(scope, fields.creator), fields.state).data, fields);
  for (const { ref, ...fields } of checks) {
    const { data } = addCheck(scope, commitAt(scope, ref).sha, fields.name);
    set(data, { ...(fields.conclusion && { status: "completed", completed_at: data.started_at }), ...fields });
  }
  for (const { runs = [], ...fields } of workflows) {
    const workflow = { ...stamp(state), name: fields.path, path: fields.path, state: "active" } as const;
    set(workflow, fields);
    repo.workflows.push(workflow);
    for (const run of runs) {
      const { data } = addRun(scope, workflow, loginOr(scope, run.actor), run.head_branch ?? repo.data.default_branch);
      set(data, { event: "push", ...(run.conclusion && { status: "completed" }), ...run });
    }
  }
}

function seedReleases(scope: Scope, { releases = [] }: RepoSeed): void {
  for (const { assets = [], ...fields } of releases) {
    const release = addRelease(scope, loginOr(scope, fields.author), fields.tag_name);
    set(release.data, fields);
    publish(scope, release);
    scope.repo.latest = undefined;
    for (const { content = "", ...asset } of assets)
      set(addAsset(scope.state, release, loginOr(scope, asset.uploader), asset.name, Buffer.from(content)).data, asset);
  }
}

const NOT_FIELDS = new Set(
  "owner defaultBranch files commits branches protection collaborators labels milestones issues pulls statuses checks releases workflows".split(
    " ",
  ),
);

function seedRepo(state: State, given: RepoSeed): void {
  if (!given.owner || !given.name) throw new TypeError("A seeded repository needs an owner and a name.");
  const repo = findRepo(state, given.owner, given.name) ?? addRepo(state, given.owner, given.name);
  const scope = { state, repo };
  set(repo.data, { default_branch: given.defaultBranch ?? given.default_branch });
  seedHistory(scope, given);
  for (const [login, role] of Object.entries(given.collaborators ?? {})) repo.collaborators.set(login, role);
  for (const [branch, rules] of Object.entries(given.protection ?? {})) repo.protections.set(branch, rules);
  for (const label of given.labels ?? []) {
    const fields = typeof label === "string" ? { name: label } : label;
    set(labelNamed(scope, fields.name), fields);
  }
  for (const fields of given.milestones ?? [])
    set(addMilestone(scope, loginOr(scope, fields.creator), fields.title).data, fields);
  for (const issue of given.issues ?? []) seedIssue(scope, issue);
  for (const pull of given.pulls ?? []) seedPull(scope, pull);
  seedResults(scope, given);
  seedReleases(scope, given);
  set(repo.data, Object.fromEntries(Object.entries(given).filter(([field]) => !NOT_FIELDS.has(field))));
}

export function seed(state: State, given: GitHubSeed): void {
  state.login = given.user?.login ?? state.login;
  state.quota = given.quota ?? state.quota;
  for (const user of [given.user ?? [], given.users ?? []].flat()) state.users.set(user.login.toLowerCase(), user);
  for (const { members = {}, ...data } of given.orgs ?? []) {
    state.orgs.set(data.login.toLowerCase(), { data, members: new Map(Object.entries(members)) });
    // An organization is an account too.
    if (data.id !== undefined) state.users.set(data.login.toLowerCase(), { login: data.login, id: data.id });
  }
  for (const { token, scopes, login } of given.tokens ?? []) state.tokens.set(token, { scopes, login });
  set(state.app, given.app ?? {});
  for (const { account, repos, permissions, ...fields } of given.installations ?? []) {
    const data = stamp(state);
    set(data, fields);
    state.installations.push({ data, account, repos, permissions });
  }
  for (const repo of given.repos ?? []) seedRepo(state, repo);
}
