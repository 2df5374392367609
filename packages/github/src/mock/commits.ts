import { NotModelled, withFields } from "@org/integration-core/testing";
import { asDiff, changesBetween, changeView, statsOf } from "./changes.js";
import { Raw, text, type Context, type Handlers } from "./context.js";
import { found, Refusal } from "./failures.js";
import { divergence, history, loginOf, resolve } from "./git-store.js";
import { between, paged } from "./listing.js";
import type { Commit, Person, Repo } from "./model.js";
import type { CommitData, Data } from "./replies.js";
import { apiUrl, nodeId, same, webUrl, type Scope } from "./state.js";
import { userOrNull } from "./users.js";

const MAX_FILES = 300;
const MAX_COMPARED = 250;

export const UNSIGNED = { verified: false, reason: "unsigned", signature: null, payload: null, verified_at: null };

export function notEmpty({ repo }: Context): Repo {
  if (repo.commits.size === 0) throw new Refusal(409, "Git Repository is empty.");
  return repo;
}

export function commitAt(context: Context, ref: unknown): Commit {
  const commit = resolve(notEmpty(context), String(ref));
  if (!commit) throw new Refusal(422, `No commit found for SHA: ${String(ref)}`);
  return commit;
}

const linkTo = (scope: Scope, { sha }: Commit, route: string): { sha: string; url: string; html_url: string } => ({
  sha,
  url: apiUrl(scope, `/${route}/${sha}`),
  html_url: webUrl(scope, `/commit/${sha}`),
});

export function gitCommitView(scope: Scope, commit: Commit): Data<"git.getCommit"> {
  const { sha, author, committer, message, tree, parents } = commit;
  return {
    ...linkTo(scope, commit, "git/commits"),
    node_id: nodeId("C", sha),
    author,
    committer,
    message,
    tree: { sha: tree, url: apiUrl(scope, `/git/trees/${tree}`) },
    parents: parents.map((parent) => linkTo(scope, parent, "git/commits")),
    verification: UNSIGNED,
  };
}

export function commitView(scope: Scope, commit: Commit): CommitData {
  const { state } = scope;
  const { url, node_id, author, committer, message, tree, verification } = gitCommitView(scope, commit);
  const whole: CommitData = {
    ...linkTo(scope, commit, "commits"),
    node_id,
    comments_url: apiUrl(scope, `/commits/${commit.sha}/comments`),
    commit: { url, author, committer, message, tree, verification, comment_count: 0 },
    author: userOrNull(state, loginOf(state, author)),
    committer: userOrNull(state, loginOf(state, committer)),
    parents: commit.parents.map((parent) => linkTo(scope, parent, "commits")),
  };
  return withFields(whole, commit.fields);
}

/** A merge counts only if it differs from each of its parents. */
function touches({ files, parents }: Commit, path: string): boolean {
  const differsFrom = (parent: Commit | undefined): boolean =>
    [...files.keys(), ...(parent?.files.keys() ?? [])]
      .filter((each) => each === path || each.startsWith(`${path}/`))
      .some((each) => files.get(each)?.sha !== parent?.files.get(each)?.sha);
  return parents.length === 0 ? differsFrom(undefined) : parents.every(differsFrom);
}

function relationOf(ahead: number, behind: number): "identical" | "ahead" | "behind" | "diverged" {
  if (ahead === 0) return behind === 0 ? "identical" : "behind";
  return behind === 0 ? "ahead" : "diverged";
}

function compare(context: Context): Data<"repos.compareCommits"> | Raw {
  const { repo, input, request } = context;
  const range = text(input.basehead) ?? `${String(input.base)}...${String(input.head)}`;
  const [base, head] = range.split("...").map((side) => {
    const [name = "", owner = repo.owner] = side.split(":").toReversed();
    if (!same(owner, repo.owner)) throw new NotModelled("a fork");
    return found(resolve(repo, name));
  });
  if (!base || !head) throw new Refusal(404, "Not Found");
  const { ahead, common } = divergence(repo, base, head);
  const changes = changesBetween(found(common, "No common ancestor."), head);
  if (request.format === "diff") return asDiff(changes);
  const behind = divergence(repo, head, base).ahead.length;
  const html_url = webUrl(context, `/compare/${range}`);
  const isPaged = input.page !== undefined || input.per_page !== undefined;
  const isFirstPage = Number(input.page ?? 1) === 1;
  return {
    url: apiUrl(context, `/compare/${range}`),
    html_url,
    permalink_url: webUrl(context, `/compare/${base.sha}...${head.sha}`),
    diff_url: `${html_url}.diff`,
    patch_url: `${html_url}.patch`,
    base_commit: commitView(context, base),
    merge_base_commit: commitView(context, found(common)),
    status: relationOf(ahead.length, behind),
    ahead_by: ahead.length,
    behind_by: behind,
    total_commits: ahead.length,
    commits: (isPaged ? paged(context, ahead, MAX_COMPARED, MAX_COMPARED) : ahead.slice(-MAX_COMPARED)).map((commit) =>
      commitView(context, commit),
    ),
    ...(isFirstPage && { files: changes.slice(0, MAX_FILES).map((change) => changeView(context, head, change)) }),
  };
}

export const commits: Handlers = {
  "repos.listCommits": (context) => {
    const { state, input } = context;
    const repo = notEmpty(context);
    const [sha, path, author, committer] = [
      text(input.sha),
      text(input.path),
      text(input.author),
      text(input.committer),
    ];
    const isBy = (person: Person, name: string | undefined): boolean =>
      !name || same(person.email, name) || same(loginOf(state, person), name);
    const isInTime = between(context, "until");
    const wanted = history(repo, found(resolve(repo, sha ?? "HEAD")))
      .filter((commit) => !path || touches(commit, path.replace(/^\/|\/$/g, "")))
      .filter(
        (commit) => isBy(commit.author, author) && isBy(commit.committer, committer) && isInTime(commit.committer.date),
      );
    return paged(context, wanted).map((commit) => commitView(context, commit));
  },
  "repos.getCommit": (context) => {
    const { format } = context.request;
    const commit = commitAt(context, context.input.ref);
    if (format === "sha") return new Raw(commit.sha, "application/vnd.github.v3.sha; charset=utf-8");
    const changes = changesBetween(commit.parents[0], commit);
    if (format === "diff") return asDiff(changes);
    const { additions, deletions } = statsOf(changes);
    const files = paged(context, changes, MAX_FILES, MAX_FILES).map((change) => changeView(context, commit, change));
    return { stats: { additions, deletions, total: additions + deletions }, files, ...commitView(context, commit) };
  },
  // On the wire they are one operation.
  "repos.compareCommits": compare,
  "repos.compareCommitsWithBasehead": compare,
};
