import { NotModelled } from "@org/integration-core/testing";
import { asDiff, changeView } from "./changes.js";
import { commitAt, commitView } from "./commits.js";
import { requiredText, text, update, type Context, type Handlers } from "./context.js";
import { invalid, unprocessable } from "./failures.js";
import { pullOf, pullsOf } from "./find.js";
import { divergence, history, tipOf } from "./git-store.js";
import { addIssue, editIssue, inState } from "./issues.js";
import { BY_TIME, paged, sorted } from "./listing.js";
import type { Commit, Issue, PullIssue, Repo } from "./model.js";
import { changesOf, commitsOf, pullSummary, pullView } from "./pull-view.js";
import { same } from "./state.js";

function tipFor(repo: Repo, field: string, branch: string): Commit {
  const tip = tipOf(repo, branch);
  if (!tip) throw invalid("PullRequest", field, "invalid");
  return tip;
}

export function asPull(issue: Issue, head: string, base: string, tips: PullIssue["pull"]["tips"]): PullIssue {
  const data = { draft: false, maintainer_can_modify: false };
  return Object.assign(issue, {
    pull: { data, head, base, tips, reviewers: [], teams: [], reviews: [], comments: [] },
  });
}

function ownBranch(context: Context): string {
  const [head = "", owner = context.repo.owner] = requiredText(context, "PullRequest", "head").split(":").toReversed();
  if (!same(owner, context.repo.owner)) throw new NotModelled("a fork");
  return head.replace(/^refs\/heads\//, "");
}

export const pulls: Handlers = {
  "pulls.create": (context) => {
    const { repo, input, login } = context;
    const title = requiredText(context, "PullRequest", "title");
    const [head, base] = [
      ownBranch(context),
      requiredText(context, "PullRequest", "base").replace(/^refs\/heads\//, ""),
    ];
    const tips = { head: tipFor(repo, "head", head), base: tipFor(repo, "base", base) };
    if (pullsOf(repo).some(({ data, pull }) => data.state === "open" && pull.head === head && pull.base === base))
      throw unprocessable("PullRequest", `A pull request already exists for ${repo.owner}:${head}.`);
    if (divergence(repo, tips.base, tips.head).ahead.length === 0)
      throw unprocessable("PullRequest", `No commits between ${base} and ${head}`);
    const issue = asPull(addIssue(context, login, title, text(input.body)), head, base, tips);
    update(issue.pull.data, context, "draft", "maintainer_can_modify");
    return pullView(context, issue);
  },
  "pulls.get": (context) => {
    const issue = pullOf(context);
    return context.request.format === "diff" ? asDiff(changesOf(context.repo, issue)) : pullView(context, issue);
  },
  "pulls.list": (context) => {
    const { repo, input } = context;
    const base = text(input.base);
    // GitHub ignores a head that does not name its owner.
    const [, owner = repo.owner, head] = /^([^:]+):(.+)/.exec(text(input.head) ?? "") ?? [];
    if (input.sort === "long-running") throw new NotModelled("the sort long-running");
    const wanted = pullsOf(repo)
      .filter(inState(context))
      .filter(
        ({ pull }) => same(owner, repo.owner) && pull.head === (head ?? pull.head) && pull.base === (base ?? pull.base),
      );
    const keys = { ...BY_TIME, popularity: ({ comments }: Issue) => comments.length };
    const usual = (input.sort ?? "created") === "created" ? "desc" : "asc";
    return paged(context, sorted<PullIssue>(context, wanted, keys, usual)).map((issue) => pullSummary(context, issue));
  },
  "pulls.update": (context) => {
    const { repo, input } = context;
    const issue = pullOf(context);
    const { pull, data } = issue;
    const base = text(input.base) ?? pull.base;
    const staysClosed = (input.state ?? data.state) === "closed";
    const tips = staysClosed ? pull.tips : { head: tipFor(repo, "head", pull.head), base: tipFor(repo, "base", base) };
    if (staysClosed && base !== pull.base) throw invalid("PullRequest", "base", "invalid");
    editIssue(context, issue);
    Object.assign(pull, { base, tips });
    update(pull.data, context, "maintainer_can_modify");
    return pullView(context, issue);
  },
  "pulls.listFiles": (context) => {
    const issue = pullOf(context);
    return paged(context, changesOf(context.repo, issue)).map((change) =>
      changeView(context, issue.pull.tips.head, change),
    );
  },
  "pulls.listCommits": (context) =>
    paged(context, commitsOf(context.repo, pullOf(context))).map((commit) => commitView(context, commit)),
  "repos.listPullRequestsAssociatedWithCommit": (context) => {
    const { repo, input } = context;
    const commit = commitAt(context, input.commit_sha);
    const broughtIn = (issue: PullIssue): boolean => {
      const { merged, tips } = issue.pull;
      const merge = repo.commits.get(merged?.sha ?? "");
      if (merge && divergence(repo, tips.base, merge).ahead.includes(commit)) return true;
      const isAbandoned = !merged && issue.data.state === "closed";
      return !isAbandoned && history(repo, tips.head).includes(commit) && !history(repo, tips.base).includes(commit);
    };
    return paged(context, pullsOf(repo).filter(broughtIn)).map((issue) => pullSummary(context, issue));
  },
};
