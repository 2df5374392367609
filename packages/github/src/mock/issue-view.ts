import { withFields } from "@org/integration-core/testing";
import { labelView } from "./labels.js";
import { milestoneView } from "./milestones.js";
import type { Issue } from "./model.js";
import { rollupView } from "./reactions.js";
import type { IssueData, LabelData, PullData } from "./replies.js";
import { associationOf } from "./roles.js";
import { apiUrl, nodeId, webUrl, type Scope } from "./state.js";
import { userOrNull, userView } from "./users.js";

type Shared = Pick<PullData, "html_url" | "comments_url" | "user" | "assignee" | "milestone" | "author_association"> & {
  labels: LabelData[];
  assignees: PullData["user"][];
};

export type WholeIssue = Omit<IssueData, keyof Shared | "body" | "pull_request"> &
  Shared & { body: string | null } & {
    pull_request?: { url: string; html_url: string; diff_url: string; patch_url: string; merged_at: string | null };
  };

/** What an issue and a pull request both have. */
export function sharedView(scope: Scope, { data, author, labels, assignees, milestone, pull }: Issue): Shared {
  const { state } = scope;
  return {
    html_url: webUrl(scope, `/${pull ? "pull" : "issues"}/${data.number}`),
    comments_url: apiUrl(scope, `/issues/${data.number}/comments`),
    user: userView(state, author),
    author_association: associationOf(scope, author),
    labels: labels.map((label) => labelView(scope, label)),
    assignee: userOrNull(state, assignees[0]),
    assignees: assignees.map((login) => userView(state, login)),
    milestone: milestone ? milestoneView(scope, milestone) : null,
  };
}

export function issueView(scope: Scope, issue: Issue): WholeIssue {
  const { data, pull } = issue;
  const url = apiUrl(scope, `/issues/${data.number}`);
  const shared = sharedView(scope, issue);
  const { html_url } = shared;
  const asPull = pull && {
    draft: pull.data.draft ?? false,
    pull_request: {
      url: apiUrl(scope, `/pulls/${data.number}`),
      html_url,
      diff_url: `${html_url}.diff`,
      patch_url: `${html_url}.patch`,
      merged_at: pull.merged?.at ?? null,
    },
  };
  const whole: WholeIssue = {
    ...data,
    ...shared,
    ...asPull,
    node_id: nodeId(pull ? "PR" : "I", data.id),
    url,
    repository_url: apiUrl(scope),
    labels_url: `${url}/labels{/name}`,
    events_url: `${url}/events`,
    timeline_url: `${url}/timeline`,
    comments: issue.comments.length,
    closed_by: userOrNull(scope.state, issue.closedBy),
    reactions: rollupView(url, issue),
    performed_via_github_app: null,
  };
  return withFields(whole, data);
}
