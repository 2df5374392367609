import { peekList, peekText } from "@org/integration-core/adapter";
import { paged, requiredText, text, update, type Context, type Handlers } from "./context.js";
import { found, invalid } from "./failures.js";
import type { Comment, Issue, Label } from "./model.js";
import { addIssue, labelNamed, now } from "./state.js";
import { issueView, labelView, userView, webUrl } from "./views.js";

const issueOf = ({ repo, input }: Context): Issue =>
  found(repo.issues.find(({ number }) => number === input.issue_number));
const commentOf = ({ repo, input }: Context): Comment => found(repo.comments.find(({ id }) => id === input.comment_id));
const named = (labels: readonly Label[], name: unknown): Label | undefined =>
  labels.find((label) => label.name.toLowerCase() === text(name)?.toLowerCase());

function commentView({ repo }: Context, { author, issue, ...comment }: Comment): object {
  return { ...comment, user: userView(author), html_url: webUrl(repo, `/issues/${issue}#issuecomment-${comment.id}`) };
}

/** GitHub makes a label that it does not know. */
function labelsGiven({ state, repo, input }: Context): Label[] {
  return [
    ...new Set(
      peekList(input.labels ?? input.data).map((label) =>
        labelNamed(state, repo, peekText(label, "name") ?? String(label)),
      ),
    ),
  ];
}

export function editIssue(context: Context, issue: Issue): void {
  const { state, title, labels } = context.input;
  if (title !== undefined) requiredText(context, "Issue", "title");
  if (state !== undefined && state !== "open" && state !== "closed") throw invalid("Issue", "state", "invalid");
  update(issue, context, "title", "body", "state");
  if (labels) issue.labels = labelsGiven(context);
  issue.updated_at = now(context.state);
  issue.closed_at = issue.state === "closed" ? (issue.closed_at ?? issue.updated_at) : null;
}

/** Open ones unless asked otherwise, newest first. */
export function listIssues(context: Context, issues: readonly Issue[]): Issue[] {
  const { state = "open", sort, direction = "desc", since, creator } = context.input;
  const labels = text(context.input.labels)?.split(",").filter(Boolean) ?? [];
  const wanted = issues
    .filter(
      (issue) => (state === "all" || issue.state === state) && labels.every((name) => named(issue.labels, name.trim())),
    )
    .filter(
      (issue) =>
        !(Date.parse(issue.updated_at) < Date.parse(text(since) ?? "")) && (!creator || issue.author === creator),
    );
  const ascending = sort === "updated" ? wanted.toSorted((a, b) => a.updated_at.localeCompare(b.updated_at)) : wanted;
  return paged(context, direction === "asc" ? ascending : ascending.toReversed());
}

function setLabels(context: Context, change: (labels: Label[]) => Label[]): object[] {
  const issue = issueOf(context);
  context.status = 200;
  issue.labels = [...new Set(change(issue.labels))];
  return issue.labels.map(labelView);
}

export const issues: Handlers = {
  "issues.create": (context) => {
    const { state, repo, input, login } = context;
    return issueView(
      repo,
      addIssue(state, repo, {
        author: login,
        title: requiredText(context, "Issue", "title"),
        body: text(input.body) ?? null,
        labels: labelsGiven(context),
      }),
    );
  },
  "issues.get": (context) => issueView(context.repo, issueOf(context)),
  "issues.update": (context) => (editIssue(context, issueOf(context)), issueView(context.repo, issueOf(context))),
  "issues.listForRepo": (context) =>
    listIssues(context, context.repo.issues).map((issue) => issueView(context.repo, issue)),

  "issues.createComment": (context) => {
    const { state, repo, login } = context;
    const [issue, body, at] = [issueOf(context).number, requiredText(context, "IssueComment", "body"), now(state)];
    const comment = { id: state.sequence.nextId(), issue, author: login, body, created_at: at, updated_at: at };
    repo.comments.push(comment);
    return commentView(context, comment);
  },
  "issues.getComment": (context) => commentView(context, commentOf(context)),
  "issues.updateComment": (context) =>
    commentView(
      context,
      Object.assign(commentOf(context), {
        body: requiredText(context, "IssueComment", "body"),
        updated_at: now(context.state),
      }),
    ),
  "issues.deleteComment": (context) =>
    void context.repo.comments.splice(context.repo.comments.indexOf(commentOf(context)), 1),
  "issues.listComments": (context) => {
    const { number } = issueOf(context);
    return paged(
      context,
      context.repo.comments.filter(({ issue }) => issue === number),
    ).map((comment) => commentView(context, comment));
  },

  "issues.createLabel": (context) => {
    const { state, repo, input } = context;
    const name = requiredText(context, "Label", "name");
    if (named(repo.labels, name)) throw invalid("Label", "name", "already_exists");
    if (!/^[\da-f]{6}$/i.test(text(input.color) ?? "ededed")) throw invalid("Label", "color", "invalid");
    const label = labelNamed(state, repo, name);
    update(label, context, "color", "description");
    return labelView(label);
  },
  "issues.getLabel": ({ repo, input }) => labelView(found(named(repo.labels, input.name))),
  "issues.updateLabel": (context) => {
    const { repo, input } = context;
    const label = found(named(repo.labels, input.name));
    if ((named(repo.labels, input.new_name) ?? label) !== label) throw invalid("Label", "name", "already_exists");
    update(label, context, "color", "description");
    label.name = text(input.new_name) ?? label.name;
    return labelView(label);
  },
  "issues.deleteLabel": ({ repo, input }) => {
    const label = found(named(repo.labels, input.name));
    for (const holder of [repo, ...repo.issues]) holder.labels = holder.labels.filter((each) => each !== label);
  },
  "issues.listLabelsForRepo": (context) =>
    paged(
      context,
      context.repo.labels.toSorted((a, b) => a.name.localeCompare(b.name, "en")),
    ).map(labelView),
  "issues.listLabelsOnIssue": (context) => paged(context, issueOf(context).labels).map(labelView),
  "issues.addLabels": (context) => setLabels(context, (labels) => [...labels, ...labelsGiven(context)]),
  "issues.setLabels": (context) => setLabels(context, () => labelsGiven(context)),
  "issues.removeLabel": (context) =>
    setLabels(context, (labels) =>
      labels.toSpliced(labels.indexOf(found(named(labels, context.input.name), "Label does not exist")), 1),
    ),
  "issues.removeAllLabels": (context) => void (issueOf(context).labels = []),
};
