import { peek, peekList, peekText } from "@org/integration-core/adapter";
import { texts, type Context } from "./context.js";
import { Refusal } from "./failures.js";
import type { Commit, Protection, PullIssue, Repo } from "./model.js";
import { roleOf } from "./roles.js";
import { same } from "./state.js";

const PASSING = new Set(["success", "neutral", "skipped"]);

export const requiredChecks = (rules: Protection | undefined): string[] => [
  ...new Set([
    ...texts(peek(rules, "required_status_checks", "contexts")),
    ...peekList(rules, "required_status_checks", "checks").flatMap((check) => peekText(check, "context") ?? []),
  ]),
];

export function requiredApprovals(rules: Protection | undefined): number {
  const reviews = rules?.required_pull_request_reviews;
  return reviews ? Number(peek(reviews, "required_approving_review_count") ?? 1) : 0;
}

function unmetCheck(repo: Repo, rules: Protection | undefined, { sha }: Commit): string | undefined {
  const unmet = requiredChecks(rules).find((name) => {
    const status = repo.statuses.findLast((each) => each.sha === sha && each.data.context === name);
    const check = repo.checks.findLast(({ data }) => data.head_sha === sha && data.name === name);
    return !PASSING.has(status?.data.state ?? check?.data.conclusion ?? "");
  });
  return unmet && `Required status check "${unmet}" is expected.`;
}

/** Why a pull request may not be merged yet, if there is a reason. */
export function blockOf(repo: Repo, { pull }: PullIssue): string | undefined {
  const rules = repo.protections.get(pull.base);
  const dropsStale = peek(rules, "required_pull_request_reviews", "dismiss_stale_reviews");
  const counted = pull.reviews.filter(({ data }) => data.state !== "COMMENTED" && data.state !== "PENDING");
  const verdicts = [...new Map(counted.map(({ author, data }) => [author, data])).values()];
  const approvals = verdicts.filter(
    ({ state, commit_id }) => state === "APPROVED" && (!dropsStale || commit_id === pull.tips.head.sha),
  );
  const needed = requiredApprovals(rules);
  if (needed > 0 && verdicts.some(({ state }) => state === "CHANGES_REQUESTED")) return "A review requests changes.";
  if (approvals.length < needed)
    return `At least ${needed} approving review is required by reviewers with write access.`;
  return unmetCheck(repo, rules, pull.tips.head);
}

/** The rules that bind the caller. Admins are exempt unless the rules say otherwise. */
export function rulesFor(context: Context, branch: string): Protection | undefined {
  const rules = context.repo.protections.get(branch);
  return rules?.enforce_admins || roleOf(context, context.login) !== "admin" ? rules : undefined;
}

const names = (people: unknown, login: string): boolean =>
  [...texts(peek(people, "users")), ...texts(peek(people, "apps")).map((slug) => `${slug}[bot]`)].some((each) =>
    same(each, login),
  );

/** Why the caller may not move the branch at all. Teams have no members here, so naming one lets anyone in. */
export function barOf({ login }: Context, rules: Protection | undefined): string | undefined {
  if (rules?.lock_branch) return "Cannot change this locked branch";
  const { restrictions } = rules ?? {};
  const isShutOut = restrictions && peekList(restrictions, "teams").length === 0 && !names(restrictions, login);
  return isShutOut ? "You're not authorized to push to this branch." : undefined;
}

/** Refuses a push that the branch's protection forbids. `needs` is the rule that must allow it, for admins too. */
export function checkPush(context: Context, branch = "", status: number, needs?: string, commit?: Commit): void {
  const { repo, login } = context;
  const all = repo.protections.get(branch);
  if (all && needs && !all[needs])
    throw new Refusal(
      status,
      needs === "allow_deletions"
        ? "Cannot delete this protected branch"
        : "Cannot force-push to this protected branch",
    );
  const rules = rulesFor(context, branch);
  const bar = barOf(context, rules);
  if (bar) throw new Refusal(status, bar);
  if (needs === "allow_deletions") return;
  const reviews = rules?.required_pull_request_reviews;
  if (reviews && !names(peek(reviews, "bypass_pull_request_allowances"), login))
    throw new Refusal(status, "Changes must be made through a pull request.");
  // A commit that the push itself makes has had no checks.
  const [first] = requiredChecks(rules);
  const unmet = commit ? unmetCheck(repo, rules, commit) : first && `Required status check "${first}" is expected.`;
  if (unmet) throw new Refusal(status, unmet);
}
