import { choice, requiredText, text, texts, update, type Context, type Handlers } from "./context.js";
import { invalid, Refusal } from "./failures.js";
import { issueOf } from "./find.js";
import { issueView, type WholeIssue } from "./issue-view.js";
import { labelsGiven } from "./labels.js";
import { between, BY_TIME, paged, sorted } from "./listing.js";
import { milestoneNumbered } from "./milestones.js";
import type { Issue } from "./model.js";
import { mayTakePart } from "./roles.js";
import { now, same, stamp, type Scope } from "./state.js";

export function addIssue({ state, repo }: Scope, author: string, title: string, body: string | null = null): Issue {
  const number = repo.issues.reduce((highest, { data }) => Math.max(highest, data.number), 0) + 1;
  const issue: Issue = {
    data: {
      ...stamp(state),
      number,
      title,
      body,
      state: "open",
      state_reason: null,
      locked: false,
      active_lock_reason: null,
      closed_at: null,
    },
    author,
    labels: [],
    assignees: [],
    milestone: undefined,
    closedBy: undefined,
    comments: [],
    reactions: [],
  };
  repo.issues.push(issue);
  return issue;
}

export function setState({ state, login }: Context, issue: Issue, to: "open" | "closed"): void {
  const { data } = issue;
  if (data.state === to) return;
  const isClosing = to === "closed";
  const reason = isClosing ? "completed" : "reopened";
  Object.assign(data, { state: to, updated_at: now(state), state_reason: issue.pull ? null : reason });
  data.closed_at = isClosing ? data.updated_at : null;
  issue.closedBy = isClosing ? login : undefined;
}

/** What an issue's and a pull request's update both take. */
export function editIssue(context: Context, issue: Issue): void {
  const state = choice(context, "state", ["open", "closed"]);
  if (context.input.title !== undefined) requiredText(context, "Issue", "title");
  if (state === "open" && issue.pull?.merged) throw invalid("PullRequest", "state", "invalid");
  update(issue.data, context, "title", "body");
  issue.data.updated_at = now(context.state);
  if (state) setState(context, issue, state);
}

/** The labels, assignees and milestone that the request gives. */
function linksGiven(context: Context): Partial<Pick<Issue, "labels" | "assignees" | "milestone">> {
  const { assignee, assignees: several, milestone: number, labels } = context.input;
  const assignees = texts(several ?? [assignee]);
  const milestone = milestoneNumbered(context.repo, number);
  if (number && !milestone) throw invalid("Issue", "milestone", "invalid");
  if (!assignees.every((login) => mayTakePart(context, login))) throw invalid("Issue", "assignees", "invalid");
  return {
    ...((several ?? assignee) !== undefined && { assignees }),
    ...(number !== undefined && { milestone }),
    ...(labels !== undefined && { labels: labelsGiven(context) }),
  };
}

export function inState(context: Context): (issue: Issue) => boolean {
  const state = choice(context, "state", ["open", "closed", "all"]) ?? "open";
  return ({ data }) => state === "all" || data.state === state;
}

export const mentions = ({ data, comments }: Issue, login: string): boolean =>
  [data, ...comments.map((comment) => comment.data)].some(({ body }) =>
    body?.match(/@[\w-]+/g)?.some((each) => same(each, `@${login}`)),
  );

/** A filter that is a value, `*` for any or `none`. */
function has(wanted: string | undefined, values: readonly unknown[]): boolean {
  if (wanted === undefined) return true;
  if (wanted === "*" || wanted === "none") return values.length > 0 === (wanted === "*");
  return values.some((value) => same(value, wanted));
}

function changed(context: Context, change: (issue: Issue) => void): WholeIssue {
  const issue = issueOf(context);
  change(issue);
  issue.data.updated_at = now(context.state);
  return issueView(context, issue);
}

export const issues: Handlers = {
  "issues.create": (context) => {
    if (context.repo.data.has_issues === false) throw new Refusal(410, "Issues are disabled for this repo");
    const title = requiredText(context, "Issue", "title");
    const links = linksGiven(context);
    return issueView(context, Object.assign(addIssue(context, context.login, title, text(context.input.body)), links));
  },
  "issues.get": (context) => issueView(context, issueOf(context)),
  "issues.update": (context) => {
    const issue = issueOf(context);
    const reason = choice(context, "state_reason", ["completed", "not_planned", "duplicate", "reopened"]);
    const links = linksGiven(context);
    editIssue(context, issue);
    if (reason && context.input.state) Object.assign(issue.data, { state_reason: reason });
    return issueView(context, Object.assign(issue, links));
  },
  "issues.listForRepo": (context) => {
    const [milestone, assignee, creator, mentioned, labels] = [
      "milestone",
      "assignee",
      "creator",
      "mentioned",
      "labels",
    ].map((field) => text(context.input[field]));
    const names =
      labels
        ?.split(",")
        .map((name) => name.trim())
        .filter(Boolean) ?? [];
    const isInTime = between(context);
    const wanted = context.repo.issues
      .filter(inState(context))
      .filter((issue) => names.every((name) => issue.labels.some((label) => same(label.name, name))))
      .filter(
        (issue) =>
          has(milestone, issue.milestone ? [issue.milestone.data.number] : []) && has(assignee, issue.assignees),
      )
      .filter(
        (issue) =>
          has(creator, [issue.author]) && (!mentioned || mentions(issue, mentioned)) && isInTime(issue.data.updated_at),
      );
    const keys = { ...BY_TIME, comments: ({ comments }: Issue) => comments.length };
    return paged(context, sorted(context, wanted, keys, "desc")).map((issue) => issueView(context, issue));
  },
  "issues.addAssignees": (context) =>
    changed(context, (issue) => {
      // GitHub skips those who cannot be assigned.
      const added = texts(context.input.assignees).filter((login) => mayTakePart(context, login));
      issue.assignees = [...new Set([...issue.assignees, ...added])];
    }),
  "issues.removeAssignees": (context) =>
    changed(context, (issue) => {
      const removed = texts(context.input.assignees);
      issue.assignees = issue.assignees.filter((login) => !removed.some((each) => same(each, login)));
    }),
  "issues.lock": (context) => {
    const reason = choice(context, "lock_reason", ["off-topic", "too heated", "resolved", "spam"]) ?? null;
    changed(context, ({ data }) => Object.assign(data, { locked: true, active_lock_reason: reason }));
  },
  "issues.unlock": (context) =>
    void changed(context, ({ data }) => Object.assign(data, { locked: false, active_lock_reason: null })),
};
