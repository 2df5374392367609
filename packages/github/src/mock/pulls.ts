import { requiredText, text, update, type Context, type Handlers } from "./context.js";
import { found, invalid, Refusal } from "./failures.js";
import { editIssue, listIssues } from "./issues.js";
import type { Commit, Issue, Pull, Repo } from "./model.js";
import { addCommit, addIssue, history, now } from "./state.js";
import { issueView } from "./views.js";

type PullIssue = Issue & { readonly pull: Pull };

const pullsOf = (repo: Repo): PullIssue[] =>
  repo.issues.filter((issue): issue is PullIssue => issue.pull !== undefined);
const pullOf = ({ repo, input }: Context): PullIssue =>
  found(pullsOf(repo).find(({ number }) => number === input.pull_number));
const tipOf = (repo: Repo, branch: string): Commit | undefined => repo.refs.get(`refs/heads/${branch}`);
const withoutOwner = (head: string): string => head.replace(/^[^:]+:/, "");
const custom = (message: string): Refusal =>
  new Refusal(422, "Validation Failed", [{ resource: "PullRequest", code: "custom", message }]);

/** The files after a merge, or `undefined` if both sides changed one. Whole files are compared, not lines. */
function mergedFiles(repo: Repo, base: Commit, head: Commit): Commit["files"] | undefined {
  const inBase = new Set(history(repo, base));
  const common = history(repo, head).find((commit) => inBase.has(commit));
  const files = new Map(base.files);
  for (const path of new Set([...head.files.keys(), ...(common?.files.keys() ?? [])])) {
    const [was, ours, theirs] = [common, base, head].map((commit) => commit?.files.get(path)?.toString("hex"));
    if (theirs === was || theirs === ours) continue;
    if (ours !== was) return undefined;
    const content = head.files.get(path);
    if (content) files.set(path, content);
    else files.delete(path);
  }
  return files;
}

function pullView(repo: Repo, issue: Issue): object {
  const { pull } = issue;
  if (!pull) return issueView(repo, issue);
  const [base, head] = [tipOf(repo, pull.base), tipOf(repo, pull.head)];
  if (head && !pull.merged) pull.headSha = head.sha;
  return {
    ...issueView(repo, issue),
    pull_request: undefined,
    draft: pull.draft,
    head: { ref: pull.head, label: `${repo.owner}:${pull.head}`, sha: pull.headSha },
    base: { ref: pull.base, label: `${repo.owner}:${pull.base}`, sha: base?.sha },
    merged: pull.merged !== undefined,
    merged_at: pull.merged?.at ?? null,
    merge_commit_sha: pull.merged?.sha ?? null,
    mergeable: issue.state === "open" && base && head ? mergedFiles(repo, base, head) !== undefined : null,
  };
}

export const pulls: Handlers = {
  "pulls.create": (context) => {
    const { state, repo, input, login } = context;
    const [title = "", given = "", base = ""] = ["title", "head", "base"].map((field) =>
      requiredText(context, "PullRequest", field),
    );
    const head = withoutOwner(given);
    const [headTip, baseTip] = [tipOf(repo, head), tipOf(repo, base)];
    if (!headTip || !baseTip) throw invalid("PullRequest", headTip ? "base" : "head", "invalid");
    if (pullsOf(repo).some(({ state: open, pull }) => open === "open" && pull.head === head && pull.base === base)) {
      throw custom(`A pull request already exists for ${repo.owner}:${head}.`);
    }
    if (history(repo, baseTip).includes(headTip)) throw custom(`No commits between ${base} and ${head}`);
    const pull = { head, base, headSha: headTip.sha, draft: input.draft === true };
    return pullView(
      repo,
      addIssue(state, repo, { author: login, title, body: text(input.body) ?? null, labels: [], pull }),
    );
  },
  "pulls.get": (context) => pullView(context.repo, pullOf(context)),
  "pulls.list": (context) => {
    const [head, base] = [text(context.input.head), text(context.input.base)];
    const wanted = pullsOf(context.repo).filter(
      ({ pull }) => (!head || pull.head === withoutOwner(head)) && (!base || pull.base === base),
    );
    return listIssues(context, wanted).map((issue) => pullView(context.repo, issue));
  },
  "pulls.update": (context) => {
    const issue = pullOf(context);
    editIssue(context, issue);
    update(issue.pull, context, "base");
    return pullView(context.repo, issue);
  },
  "pulls.checkIfMerged": (context) => void found(pullOf(context).pull.merged),
  "pulls.merge": (context) => {
    const { state, repo, input, login } = context;
    const issue = pullOf(context);
    const { pull } = issue;
    const [base, head] = [tipOf(repo, pull.base), tipOf(repo, pull.head)];
    if (pull.draft) throw new Refusal(405, "Pull Request is still a draft");
    const files = issue.state === "open" && base && head && mergedFiles(repo, base, head);
    if (!files) throw new Refusal(405, "Pull Request is not mergeable");
    if (input.sha && input.sha !== head.sha)
      throw new Refusal(409, "Head branch was modified. Review and try the merge again.");
    const merging = (input.merge_method ?? "merge") === "merge" ? head : undefined;
    const message =
      text(input.commit_title) ??
      (merging
        ? `Merge pull request #${issue.number} from ${repo.owner}/${pull.head}`
        : `${issue.title} (#${issue.number})`);
    const { sha } = addCommit(state, repo, pull.base, { message, author: login, files, merging });
    Object.assign(pull, { headSha: head.sha, merged: { sha, at: now(state) } });
    Object.assign(issue, { state: "closed", closed_at: pull.merged?.at, updated_at: pull.merged?.at });
    return { sha, merged: true, message: "Pull Request successfully merged" };
  },
};
