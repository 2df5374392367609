import { commitView } from "./commits.js";
import { choice, noContent, requiredText, text, type Context, type Handlers } from "./context.js";
import { found, Refusal } from "./failures.js";
import { pullOf } from "./find.js";
import { addCommit, applied, divergence, moveBranch, personOf, resolve, tipOf } from "./git-store.js";
import { setState } from "./issues.js";
import type { Commit, Files, PullIssue } from "./model.js";
import { barOf, blockOf, checkPush, rulesFor } from "./protection.js";
import { commitsOf, isBehind, mergedFiles } from "./pull-view.js";
import { deleteBranch } from "./refs.js";

const SETTINGS = { merge: "allow_merge_commit", squash: "allow_squash_merge", rebase: "allow_rebase_merge" } as const;
const CLOSING = /\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?):? #(\d+)/gi;

type Method = keyof typeof SETTINGS;

const notMergeable = (reason = "Pull Request is not mergeable"): Refusal => new Refusal(405, reason);

function checkMergeable(context: Context, issue: PullIssue, method: Method): void {
  const { repo, input } = context;
  const { sha } = input;
  const { pull } = issue;
  if (pull.data.draft) throw notMergeable("Pull Request is still a draft");
  if (issue.data.state !== "open") throw notMergeable();
  if (sha && sha !== pull.tips.head.sha)
    throw new Refusal(409, "Head branch was modified. Review and try the merge again.");
  const rules = rulesFor(context, pull.base);
  if (repo.data[SETTINGS[method]] === false || (method === "merge" && rules?.required_linear_history))
    throw notMergeable(`The ${method} method is not allowed on this repository.`);
  if (!rules) return;
  const reason = barOf(context, rules) ?? blockOf(repo, issue);
  if (reason || isBehind(repo, issue)) throw notMergeable(reason ?? "Head branch is out of date.");
}

function rebase(context: Context, issue: PullIssue): Commit {
  const committer = personOf(context.state, context.login);
  let tip = issue.pull.tips.base;
  for (const { message, author, parents, files: after } of commitsOf(context.repo, issue)) {
    if (parents.length > 1) continue;
    const files = applied(tip.files, parents[0]?.files, after);
    if (!files) throw notMergeable("This branch can't be rebased");
    tip = addCommit(context, { message, author, committer, parents: [tip], files });
  }
  return tip;
}

function mergeCommit(context: Context, issue: PullIssue, method: Method, files: Files): Commit {
  const { state, repo, input, login } = context;
  const { number, title } = issue.data;
  const { base, head } = issue.pull.tips;
  const [givenTitle, givenBody] = [text(input.commit_title), text(input.commit_message)];
  const isSquash = method === "squash";
  const subject =
    givenTitle ??
    (isSquash ? `${title} (#${number})` : `Merge pull request #${number} from ${repo.owner}/${issue.pull.head}`);
  const body = givenBody ?? (isSquash ? "" : title);
  const committer = personOf(state, login);
  return addCommit(context, {
    message: body ? `${subject}\n\n${body}` : subject,
    author: isSquash ? personOf(state, issue.author, committer.date) : committer,
    committer,
    parents: isSquash ? [base] : [base, head],
    files,
  });
}

function closeLinked(context: Context, { data, pull }: PullIssue): void {
  const { repo } = context;
  if (pull.base !== repo.data.default_branch) return;
  const numbers = [...(data.body ?? "").matchAll(CLOSING)].map(([, number]) => Number(number));
  for (const issue of repo.issues)
    if (!issue.pull && numbers.includes(issue.data.number)) setState(context, issue, "closed");
}

export const merges: Handlers = {
  "pulls.checkIfMerged": (context) => void found(pullOf(context).pull.merged),
  "pulls.merge": (context) => {
    const { repo, login } = context;
    const issue = pullOf(context);
    const { pull } = issue;
    const method = choice(context, "merge_method", ["merge", "squash", "rebase"]) ?? "merge";
    checkMergeable(context, issue, method);
    const files = mergedFiles(repo, pull.tips.base, pull.tips.head);
    if (!files) throw notMergeable();
    const commit = method === "rebase" ? rebase(context, issue) : mergeCommit(context, issue, method, files);
    // Closed first, so that it keeps the base that it was merged into.
    setState(context, issue, "closed");
    pull.merged = { sha: commit.sha, at: issue.data.updated_at, by: login };
    moveBranch(context, pull.base, commit);
    closeLinked(context, issue);
    const isKept = pull.head === repo.data.default_branch || repo.protections.has(pull.head);
    if (repo.data.delete_branch_on_merge && !isKept) deleteBranch(context, pull.head);
    return { sha: commit.sha, merged: true, message: "Pull Request successfully merged" };
  },
  "repos.merge": (context) => {
    const { state, repo, input, login } = context;
    const [into = "", from = ""] = ["base", "head"].map((field) => requiredText(context, "Merge", field));
    const [base, head] = [
      found(tipOf(repo, into), "Base does not exist"),
      found(resolve(repo, from), "Head does not exist"),
    ];
    if (divergence(repo, base, head).ahead.length === 0) return noContent();
    const files = mergedFiles(repo, base, head);
    if (!files) throw new Refusal(409, "Merge conflict");
    checkPush(context, into, 409);
    const message = text(input.commit_message) ?? `Merge ${from} into ${into}`;
    const commit = addCommit(context, { message, author: personOf(state, login), parents: [base, head], files });
    moveBranch(context, into, commit);
    return commitView(context, commit);
  },
};
