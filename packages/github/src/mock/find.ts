import { byId, type Context } from "./context.js";
import { found } from "./failures.js";
import type { Comment, Issue, PullIssue, Repo, ReviewComment } from "./model.js";

export const isPull = (issue: Issue): issue is PullIssue => issue.pull !== undefined;
export const pullsOf = ({ issues }: Repo): PullIssue[] => issues.filter(isPull);

export const issueOf = ({ repo, input }: Context): Issue =>
  found(repo.issues.find(({ data }) => data.number === input.issue_number));
export const pullOf = ({ repo, input }: Context): PullIssue =>
  found(pullsOf(repo).find(({ data }) => data.number === input.pull_number));

export function commentOf({ repo, input: { comment_id } }: Context): [Issue, Comment] {
  const issue = found(repo.issues.find(({ comments }) => byId(comments, comment_id)));
  return [issue, found(byId(issue.comments, comment_id))];
}

export function reviewCommentOf({ repo, input: { comment_id } }: Context): [PullIssue, ReviewComment] {
  const issue = found(pullsOf(repo).find(({ pull }) => byId(pull.comments, comment_id)));
  return [issue, found(byId(issue.pull.comments, comment_id))];
}
