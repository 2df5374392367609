import { peek } from "@org/integration-core/adapter";
import { withFields } from "@org/integration-core/testing";
import { changesBetween, statsOf, type Change } from "./changes.js";
import { pullsOf } from "./find.js";
import { applied, divergence } from "./git-store.js";
import { sharedView } from "./issue-view.js";
import type { Commit, Files, PullIssue, Repo } from "./model.js";
import { blockOf } from "./protection.js";
import type { CheckData, Data, PullData } from "./replies.js";
import { repoSummary } from "./repo-view.js";
import { apiUrl, nodeId, type Scope } from "./state.js";
import { teamView } from "./teams.js";
import { userOrNull, userView } from "./users.js";

type Listed = Data<"pulls.list">[number];
type Summary = Pick<PullData, keyof Listed & keyof PullData> & Listed;

export const commitsOf = (repo: Repo, { pull: { tips } }: PullIssue): Commit[] =>
  divergence(repo, tips.base, tips.head).ahead;

export const changesOf = (repo: Repo, { pull: { tips } }: PullIssue, head = tips.head): Change[] =>
  changesBetween(divergence(repo, tips.base, head).common, head);

/** `undefined` if they conflict. */
export const mergedFiles = (repo: Repo, base: Commit, head: Commit): Files | undefined =>
  applied(base.files, divergence(repo, base, head).common?.files, head.files);

export function isBehind(repo: Repo, { pull: { tips, base } }: PullIssue): boolean {
  const mustBeCurrent = peek(repo.protections.get(base), "required_status_checks", "strict") === true;
  return mustBeCurrent && divergence(repo, tips.head, tips.base).ahead.length > 0;
}

export function pullSummary(scope: Scope, issue: PullIssue): Summary {
  const { state, repo } = scope;
  const { pull, data } = issue;
  const { id, number, title, body, locked, active_lock_reason, created_at, updated_at, closed_at } = data;
  const shared = sharedView(scope, issue);
  const { html_url, comments_url } = shared;
  const url = apiUrl(scope, `/pulls/${number}`);
  const urls = {
    issue_url: apiUrl(scope, `/issues/${number}`),
    commits_url: `${url}/commits`,
    review_comments_url: `${url}/comments`,
    review_comment_url: apiUrl(scope, "/pulls/comments{/number}"),
    statuses_url: apiUrl(scope, `/statuses/${pull.tips.head.sha}`),
  };
  const owner = { repo: repoSummary(scope), user: userView(state, repo.owner) };
  const whole: Summary = {
    ...shared,
    ...urls,
    id,
    node_id: nodeId("PR", id),
    number,
    state: data.state,
    title,
    body,
    locked,
    active_lock_reason,
    created_at,
    updated_at,
    closed_at,
    url,
    diff_url: `${html_url}.diff`,
    patch_url: `${html_url}.patch`,
    // This reply's type has no null for a label's description.
    labels: shared.labels.map((label) => ({ ...label, description: label.description ?? "" })),
    draft: pull.data.draft ?? false,
    auto_merge: null,
    merged_at: pull.merged?.at ?? null,
    merge_commit_sha: pull.merged?.sha ?? null,
    requested_reviewers: pull.reviewers.map((login) => userView(state, login)),
    requested_teams: pull.teams.map((slug) => teamView(scope, slug)),
    head: { ...owner, ref: pull.head, label: `${repo.owner}:${pull.head}`, sha: pull.tips.head.sha },
    base: { ...owner, ref: pull.base, label: `${repo.owner}:${pull.base}`, sha: pull.tips.base.sha },
    _links: {
      self: { href: url },
      html: { href: html_url },
      issue: { href: urls.issue_url },
      comments: { href: comments_url },
      review_comments: { href: urls.review_comments_url },
      review_comment: { href: urls.review_comment_url },
      commits: { href: urls.commits_url },
      statuses: { href: urls.statuses_url },
    },
  };
  return withFields(whole, Object.fromEntries(Object.entries(pull.data).filter(([field]) => field in whole)));
}

function mergeableState(repo: Repo, issue: PullIssue, mergeable: boolean | null): string {
  if (!mergeable) return mergeable === null ? "unknown" : "dirty";
  if (issue.pull.data.draft) return "draft";
  if (isBehind(repo, issue)) return "behind";
  return blockOf(repo, issue) ? "blocked" : "clean";
}

export function pullView(scope: Scope, issue: PullIssue): PullData {
  const { state, repo } = scope;
  const { pull } = issue;
  const changes = changesOf(repo, issue);
  const mergeable =
    issue.data.state === "open" ? mergedFiles(repo, pull.tips.base, pull.tips.head) !== undefined : null;
  const whole: PullData = {
    ...pullSummary(scope, issue),
    ...statsOf(changes),
    merged: pull.merged !== undefined,
    merged_by: userOrNull(state, pull.merged?.by),
    mergeable,
    rebaseable: mergeable,
    mergeable_state: mergeableState(repo, issue, mergeable),
    maintainer_can_modify: pull.data.maintainer_can_modify,
    comments: issue.comments.length,
    review_comments: pull.comments.filter(({ review }) => review.data.state !== "PENDING").length,
    commits: commitsOf(repo, issue).length,
    changed_files: changes.length,
  };
  return withFields(whole, pull.data);
}

/** The open pull requests at a commit, as a check or a workflow run names them. */
export function pullsAt(scope: Scope, sha: string): CheckData["pull_requests"] {
  const repo = { id: scope.repo.data.id, name: scope.repo.data.name, url: apiUrl(scope) };
  return pullsOf(scope.repo)
    .filter(({ data, pull }) => data.state === "open" && pull.tips.head.sha === sha)
    .map(({ data: { id, number }, pull: { head, base, tips } }) => ({
      id,
      number,
      url: apiUrl(scope, `/pulls/${number}`),
      head: { ref: head, sha, repo },
      base: { ref: base, sha: tips.base.sha, repo },
    }));
}
