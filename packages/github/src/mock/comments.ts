import { withFields } from "@org/integration-core/testing";
import { requiredText, without, type Context, type Handlers } from "./context.js";
import { Refusal } from "./failures.js";
import { commentOf, issueOf } from "./find.js";
import { between, BY_TIME, paged, sorted } from "./listing.js";
import type { Comment, Issue, State } from "./model.js";
import { rollupView } from "./reactions.js";
import type { CommentData } from "./replies.js";
import { associationOf, mayTakePart } from "./roles.js";
import { apiUrl, nodeId, now, stamp, webUrl, type Scope } from "./state.js";
import { userView } from "./users.js";

const MAX_BODY_LENGTH = 65_536;

export function addComment(state: State, issue: Issue, author: string, body: string): Comment {
  const comment = { data: { ...stamp(state), body }, author, reactions: [] };
  issue.comments.push(comment);
  issue.data.updated_at = comment.data.created_at;
  return comment;
}

function view(scope: Scope, { data: { number }, pull }: Issue, comment: Comment): CommentData {
  const { data, author } = comment;
  const url = apiUrl(scope, `/issues/comments/${data.id}`);
  const whole: CommentData = {
    ...data,
    node_id: nodeId("IC", data.id),
    url,
    html_url: webUrl(scope, `/${pull ? "pull" : "issues"}/${number}#issuecomment-${data.id}`),
    issue_url: apiUrl(scope, `/issues/${number}`),
    user: userView(scope.state, author),
    author_association: associationOf(scope, author),
    reactions: rollupView(url, comment),
    performed_via_github_app: null,
  };
  return withFields(whole, data);
}

export function bodyOf(context: Context, resource: string): string {
  const body = requiredText(context, resource, "body");
  if (body.length <= MAX_BODY_LENGTH) return body;
  const message = `body is too long (maximum is ${MAX_BODY_LENGTH} characters)`;
  throw new Refusal(422, "Validation Failed", [{ resource, code: "unprocessable", field: "data", message }]);
}

export const comments: Handlers = {
  "issues.createComment": (context) => {
    const { state, login, grant } = context;
    const issue = issueOf(context);
    if (issue.data.locked && !grant.installation && !mayTakePart(context, login))
      throw new Refusal(403, "Unable to create comment because issue is locked.");
    return view(context, issue, addComment(state, issue, login, bodyOf(context, "IssueComment")));
  },
  "issues.getComment": (context) => view(context, ...commentOf(context)),
  "issues.updateComment": (context) => {
    const [issue, comment] = commentOf(context);
    Object.assign(comment.data, { body: bodyOf(context, "IssueComment"), updated_at: now(context.state) });
    return view(context, issue, comment);
  },
  "issues.deleteComment": (context) => {
    const [issue, comment] = commentOf(context);
    issue.comments = without(issue.comments, comment);
  },
  "issues.listComments": (context) => {
    const issue = issueOf(context);
    const isInTime = between(context);
    return paged(
      context,
      issue.comments.filter(({ data }) => isInTime(data.updated_at)),
    ).map((comment) => view(context, issue, comment));
  },
  "issues.listCommentsForRepo": (context) => {
    const isInTime = between(context);
    const all = context.repo.issues
      .flatMap((issue) => issue.comments.map((comment) => ({ issue, comment, data: comment.data })))
      .filter(({ data }) => isInTime(data.updated_at))
      .toSorted((a, b) => a.data.id - b.data.id);
    // Without a sort, GitHub ignores the direction.
    const ordered = context.input.sort ? sorted(context, all, BY_TIME, "asc") : all;
    return paged(context, ordered).map(({ issue, comment }) => view(context, issue, comment));
  },
};
