import { peekFields, peekList, peekText } from "@org/integration-core/adapter";
import { withFields } from "@org/integration-core/testing";
import { byId, choice, requiredText, text, texts, without, type Context, type Handlers } from "./context.js";
import { found, invalid, Refusal, unprocessable } from "./failures.js";
import { pullOf } from "./find.js";
import { paged } from "./listing.js";
import type { PullIssue, Review } from "./model.js";
import { pullSummary } from "./pull-view.js";
import type { ReviewData } from "./replies.js";
import { addReview, addReviewComment, commitIn, placeOf, reviewCommentView } from "./review-comments.js";
import { associationOf, mayTakePart } from "./roles.js";
import { apiUrl, nodeId, now, same, webUrl, type Scope } from "./state.js";
import { teamView } from "./teams.js";
import { userView } from "./users.js";

const RESOURCE = "PullRequestReview";
const STATES = { APPROVE: "APPROVED", REQUEST_CHANGES: "CHANGES_REQUESTED", COMMENT: "COMMENTED" };

function view(scope: Scope, { data: { number } }: PullIssue, { data, author }: Review): ReviewData {
  const html_url = webUrl(scope, `/pull/${number}#pullrequestreview-${data.id}`);
  const pull_request_url = apiUrl(scope, `/pulls/${number}`);
  const whole: ReviewData = {
    ...data,
    node_id: nodeId("PRR", data.id),
    user: userView(scope.state, author),
    author_association: associationOf(scope, author),
    html_url,
    pull_request_url,
    _links: { html: { href: html_url }, pull_request: { href: pull_request_url } },
  };
  return withFields(whole, data);
}

/** A pending review shows only to its author. */
const visible = ({ login }: Context, { pull }: PullIssue): Review[] =>
  pull.reviews.filter(({ data, author }) => data.state !== "PENDING" || author === login);

function reviewOf(context: Context, ...states: string[]): [PullIssue, Review] {
  const issue = pullOf(context);
  const review = found(byId(visible(context, issue), context.input.review_id));
  if (states.length > 0 && !states.includes(review.data.state))
    throw unprocessable(RESOURCE, `The review is ${review.data.state}.`);
  return [issue, review];
}

/** The state that the request's event gives a review. Submitting one ends the request for it. */
function submit(context: Context, issue: PullIssue, isEmpty: boolean): string {
  const event = choice(context, "event", ["APPROVE", "REQUEST_CHANGES", "COMMENT"]);
  if (!event) return "PENDING";
  if (event !== "COMMENT" && same(issue.author, context.login))
    throw unprocessable(
      RESOURCE,
      `Can not ${event === "APPROVE" ? "approve" : "request changes on"} your own pull request`,
    );
  if (event !== "APPROVE" && isEmpty) throw invalid(RESOURCE, "body", "missing_field");
  issue.pull.reviewers = without(issue.pull.reviewers, context.login);
  issue.data.updated_at = now(context.state);
  return STATES[event];
}

export const reviews: Handlers = {
  "pulls.createReview": (context) => {
    const { input, login } = context;
    const issue = pullOf(context);
    const [body = "", sha = issue.pull.tips.head.sha] = [text(input.body), text(input.commit_id)];
    const commit = commitIn(context, issue, sha);
    const placed = peekList(input.comments).map((given) => ({
      place: placeOf(context, issue, commit, peekFields(given)),
      words: peekText(given, "body") ?? "",
    }));
    if (visible(context, issue).some(({ data }) => data.state === "PENDING"))
      throw unprocessable(RESOURCE, "User can only have one pending review per pull request");
    const review = addReview(context, issue, login, {
      body,
      commit_id: sha,
      state: submit(context, issue, !body && placed.length === 0),
    });
    for (const { place, words } of placed) addReviewComment(context, issue, review, place, words);
    context.status = 200;
    return view(context, issue, review);
  },
  "pulls.submitReview": (context) => {
    const [issue, review] = reviewOf(context, "PENDING");
    requiredText(context, RESOURCE, "event");
    const body = text(context.input.body) ?? review.data.body;
    const state = submit(context, issue, !body && !issue.pull.comments.some((comment) => comment.review === review));
    Object.assign(review.data, { body, state, submitted_at: now(context.state) });
    context.status = 200;
    return view(context, issue, review);
  },
  "pulls.getReview": (context) => view(context, ...reviewOf(context)),
  "pulls.listReviews": (context) => {
    const issue = pullOf(context);
    return paged(context, visible(context, issue)).map((review) => view(context, issue, review));
  },
  "pulls.updateReview": (context) => {
    const [issue, review] = reviewOf(context);
    review.data.body = requiredText(context, RESOURCE, "body");
    return view(context, issue, review);
  },
  "pulls.dismissReview": (context) => {
    const [issue, review] = reviewOf(context, "APPROVED", "CHANGES_REQUESTED");
    requiredText(context, RESOURCE, "message");
    choice(context, "event", ["DISMISS"]);
    review.data.state = "DISMISSED";
    return view(context, issue, review);
  },
  "pulls.deletePendingReview": (context) => {
    const [issue, review] = reviewOf(context, "PENDING");
    const { pull } = issue;
    pull.reviews = without(pull.reviews, review);
    pull.comments = pull.comments.filter((comment) => comment.review !== review);
    return view(context, issue, review);
  },
  "pulls.listCommentsForReview": (context) => {
    const [issue, review] = reviewOf(context);
    return paged(
      context,
      issue.pull.comments.filter((comment) => comment.review === review),
    ).map((comment) => reviewCommentView(context, issue, comment));
  },
  "pulls.requestReviewers": (context) => {
    const issue = pullOf(context);
    const { pull } = issue;
    const [people, teams] = [texts(context.input.reviewers), texts(context.input.team_reviewers)];
    if (people.some((login) => same(login, issue.author)))
      throw new Refusal(422, "Review cannot be requested from pull request author.");
    if (!people.every((login) => mayTakePart(context, login)))
      throw new Refusal(422, "Reviews may only be requested from collaborators.");
    pull.reviewers = [...new Set([...pull.reviewers, ...people])];
    pull.teams = [...new Set([...pull.teams, ...teams])];
    return pullSummary(context, issue);
  },
  "pulls.removeRequestedReviewers": (context) => {
    const issue = pullOf(context);
    const { pull } = issue;
    pull.reviewers = texts(context.input.reviewers).reduce(without, pull.reviewers);
    pull.teams = texts(context.input.team_reviewers).reduce(without, pull.teams);
    return pullSummary(context, issue);
  },
  "pulls.listRequestedReviewers": (context) => {
    const { reviewers, teams } = pullOf(context).pull;
    return {
      users: reviewers.map((login) => userView(context.state, login)),
      teams: teams.map((slug) => teamView(context, slug)),
    };
  },
};
