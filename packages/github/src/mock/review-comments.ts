import { bodyOf } from "./comments.js";
import { byId, choice, text, without, type Context, type Handlers } from "./context.js";
import { found, invalid, unprocessable } from "./failures.js";
import { pullOf, reviewCommentOf } from "./find.js";
import type { DiffLine } from "./line-diff.js";
import { between, BY_TIME, paged, sorted } from "./listing.js";
import type { Commit, Place, PullIssue, Review, ReviewComment } from "./model.js";
import { changesOf, commitsOf } from "./pull-view.js";
import { rollupView } from "./reactions.js";
import type { ReviewCommentData } from "./replies.js";
import { associationOf } from "./roles.js";
import { apiUrl, nodeId, now, stamp, webUrl, type Scope } from "./state.js";
import { userView } from "./users.js";

const RESOURCE = "PullRequestReviewComment";
const SIDES = ["LEFT", "RIGHT"] as const;

const isHeader = (line: DiffLine): boolean => line.text.startsWith("@@");

export function commitIn({ repo }: Context, issue: PullIssue, sha: string): Commit {
  const commit = commitsOf(repo, issue).find((each) => each.sha === sha);
  if (!commit) throw unprocessable(RESOURCE, "commit_id is not part of the pull request");
  return commit;
}

/** Where a comment goes, which must be a line of the diff or a changed file. */
export function placeOf({ repo }: Context, issue: PullIssue, commit: Commit, input: Context["input"]): Place {
  const { path, position, line, start_line } = input;
  const side = choice({ input }, "side", SIDES) ?? "RIGHT";
  const startSide = choice({ input }, "start_side", SIDES) ?? side;
  const change = changesOf(repo, issue, commit).find((each) => each.path === path);
  if (!change) throw invalid(RESOURCE, "pull_request_review_thread.path", "invalid");
  const file = { path: change.path, commit_id: commit.sha };
  if (choice({ input }, "subject_type", ["line", "file"]) === "file")
    return { ...file, diff_hunk: "", position: 1, subject_type: "file" };

  const { lines } = change;
  const indexOf = (number: unknown, on: string): number =>
    number === undefined ? -1 : lines.findIndex(({ left, right }) => (on === "LEFT" ? left : right) === number);
  const index = line === undefined ? Number(position) : indexOf(line, side);
  const target = index > 0 ? lines[index] : undefined;
  if (!target) throw unprocessable(RESOURCE, "pull_request_review_thread.line must be part of the diff");
  const hunkAt = lines.slice(0, index + 1).findLastIndex(isHeader);
  const start = indexOf(start_line, startSide);
  if (start_line !== undefined && !(start > hunkAt && start < index))
    throw unprocessable(RESOURCE, "pull_request_review_thread.start_line must precede the line in the same hunk.");
  const isLeft = line === undefined ? target.right === undefined : side === "LEFT";
  return {
    ...file,
    diff_hunk: lines
      .slice(hunkAt, index + 1)
      .map((each) => each.text)
      .join("\n"),
    position: index,
    line: (isLeft ? target.left : target.right) ?? 1,
    side: isLeft ? "LEFT" : "RIGHT",
    start_line: start_line === undefined ? null : Number(start_line),
    start_side: start_line === undefined ? null : startSide,
    subject_type: "line",
  };
}

export function addReview(
  { state }: Scope,
  { pull }: PullIssue,
  author: string,
  fields: Omit<Review["data"], "id">,
): Review {
  const submitted = fields.state !== "PENDING" && { submitted_at: now(state) };
  const review = { author, data: { id: state.sequence.nextId(), ...submitted, ...fields } };
  pull.reviews.push(review);
  return review;
}

export function addReviewComment(
  { state }: Scope,
  { pull }: PullIssue,
  review: Review,
  place: Place,
  body: string,
): ReviewComment {
  const comment = { data: { ...stamp(state), body }, author: review.author, review, place, reactions: [] };
  pull.comments.push(comment);
  return comment;
}

export function reviewCommentView(
  scope: Scope,
  { data: { number } }: PullIssue,
  comment: ReviewComment,
): ReviewCommentData & { position: number; original_position: number } {
  const { data, author, place, review } = comment;
  const url = apiUrl(scope, `/pulls/comments/${data.id}`);
  const html_url = webUrl(scope, `/pull/${number}#discussion_r${data.id}`);
  const pull_request_url = apiUrl(scope, `/pulls/${number}`);
  const { position = 1, line, start_line = null } = place;
  return {
    ...data,
    ...place,
    node_id: nodeId("PRRC", data.id),
    pull_request_review_id: review.data.id,
    position,
    original_position: position,
    original_commit_id: place.commit_id,
    original_start_line: start_line,
    ...(line !== undefined && { original_line: line }),
    user: userView(scope.state, author),
    author_association: associationOf(scope, author),
    reactions: rollupView(url, comment),
    url,
    html_url,
    pull_request_url,
    _links: { self: { href: url }, html: { href: html_url }, pull_request: { href: pull_request_url } },
  };
}

/** A comment made by itself gets a review of its own. */
function commentAlone(context: Context, issue: PullIssue, place: Place, inReplyTo?: number): ReviewCommentData {
  const body = bodyOf(context, RESOURCE);
  const review = addReview(context, issue, context.login, { body: "", state: "COMMENTED", commit_id: place.commit_id });
  const comment = addReviewComment(context, issue, review, place, body);
  if (inReplyTo !== undefined) comment.data.in_reply_to_id = inReplyTo;
  return reviewCommentView(context, issue, comment);
}

function reply(context: Context, id: unknown): ReviewCommentData {
  const issue = pullOf(context);
  const { place, data } = found(byId(issue.pull.comments, id));
  return commentAlone(context, issue, place, data.in_reply_to_id ?? data.id);
}

export const reviewComments: Handlers = {
  "pulls.createReviewComment": (context) => {
    const { input } = context;
    if (input.in_reply_to !== undefined) return reply(context, input.in_reply_to);
    const issue = pullOf(context);
    return commentAlone(
      context,
      issue,
      placeOf(context, issue, commitIn(context, issue, text(input.commit_id) ?? ""), input),
    );
  },
  "pulls.createReplyForReviewComment": (context) => reply(context, context.input.comment_id),
  "pulls.getReviewComment": (context) => reviewCommentView(context, ...reviewCommentOf(context)),
  "pulls.updateReviewComment": (context) => {
    const [issue, comment] = reviewCommentOf(context);
    Object.assign(comment.data, { body: bodyOf(context, RESOURCE), updated_at: now(context.state) });
    return reviewCommentView(context, issue, comment);
  },
  "pulls.deleteReviewComment": (context) => {
    const [{ pull }, comment] = reviewCommentOf(context);
    pull.comments = without(pull.comments, comment);
  },
  "pulls.listReviewComments": (context) => {
    const issue = pullOf(context);
    const isInTime = between(context);
    const all = issue.pull.comments.filter(
      ({ data, review }) => review.data.state !== "PENDING" && isInTime(data.updated_at),
    );
    const ordered = context.input.sort ? sorted<ReviewComment>(context, all, BY_TIME, "asc") : all;
    return paged(context, ordered).map((comment) => reviewCommentView(context, issue, comment));
  },
};
