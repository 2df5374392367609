import { paged, requiredText, text, type Context, type Handlers } from "./context.js";
import { found, Refusal } from "./failures.js";
import type { Commit, Repo } from "./model.js";
import { history, resolve } from "./state.js";
import { commitView, gitCommitView } from "./views.js";

const refView = (ref: string, { sha }: Commit): object => ({ ref, object: { type: "commit", sha } });
const sortedRefs = (repo: Repo, prefix: string): [string, Commit][] =>
  [...repo.refs].filter(([ref]) => ref.startsWith(prefix)).toSorted(([a], [b]) => (a < b ? -1 : 1));

function notEmpty({ repo }: Context): Repo {
  if (repo.commits.size === 0) throw new Refusal(409, "Git Repository is empty.");
  return repo;
}

function touches({ files, parents: [parent] }: Commit, path: string): boolean {
  const paths = [...files.keys(), ...(parent?.files.keys() ?? [])].filter(
    (each) => each === path || each.startsWith(`${path}/`),
  );
  return paths.some((each) => files.get(each) !== parent?.files.get(each));
}

function target(context: Context): Commit {
  const commit = context.repo.commits.get(requiredText(context, "Reference", "sha"));
  if (!commit) throw new Refusal(422, "Object does not exist");
  return commit;
}

function existingRef({ repo, input }: Context): [string, Commit] {
  const ref = `refs/${String(input.ref)}`;
  const commit = repo.refs.get(ref);
  if (!commit) throw new Refusal(422, "Reference does not exist");
  return [ref, commit];
}

export const git: Handlers = {
  "repos.listCommits": (context) => {
    const repo = notEmpty(context);
    const [sha, path, author, since, until] = ["sha", "path", "author", "since", "until"].map((name) =>
      text(context.input[name]),
    );
    const commits = history(repo, found(resolve(repo, sha ?? "HEAD")))
      .filter((commit) => (!path || touches(commit, path)) && (!author || commit.author === author))
      .filter(
        ({ date }) => !(Date.parse(date) < Date.parse(since ?? "") || Date.parse(date) > Date.parse(until ?? "")),
      );
    return paged(context, commits).map((commit) => commitView(repo, commit));
  },
  "repos.getCommit": (context) => {
    const commit = resolve(notEmpty(context), String(context.input.ref));
    if (!commit) throw new Refusal(422, `No commit found for SHA: ${String(context.input.ref)}`);
    return commitView(context.repo, commit);
  },
  "git.getCommit": ({ repo, input }) => gitCommitView(repo, found(repo.commits.get(String(input.commit_sha)))),
  "repos.listBranches": (context) =>
    paged(context, sortedRefs(context.repo, "refs/heads/")).map(([ref, { sha }]) => ({
      name: ref.slice("refs/heads/".length),
      commit: { sha },
      protected: false,
    })),
  "repos.listTags": (context) =>
    paged(context, sortedRefs(context.repo, "refs/tags/").toReversed()).map(([ref, { sha }]) => ({
      name: ref.slice("refs/tags/".length),
      commit: { sha },
    })),
  "repos.getBranch": ({ repo, input }) => ({
    name: input.branch,
    commit: commitView(repo, found(repo.refs.get(`refs/heads/${String(input.branch)}`), "Branch not found")),
    protected: false,
  }),
  "git.getRef": (context) => {
    const ref = `refs/${String(context.input.ref)}`;
    return refView(ref, found(notEmpty(context).refs.get(ref)));
  },
  "git.listMatchingRefs": ({ repo, input }) =>
    sortedRefs(repo, `refs/${String(input.ref)}`).map(([ref, commit]) => refView(ref, commit)),
  "git.createRef": (context) => {
    const ref = requiredText(context, "Reference", "ref");
    if (!/^refs\/[^/]+\/./.test(ref))
      throw new Refusal(422, "Reference name must start with 'refs/' and have at least two slashes.");
    if (notEmpty(context).refs.has(ref)) throw new Refusal(422, "Reference already exists");
    const commit = target(context);
    context.repo.refs.set(ref, commit);
    return refView(ref, commit);
  },
  "git.updateRef": (context) => {
    const [ref, before] = existingRef(context);
    const commit = target(context);
    if (!context.input.force && !history(context.repo, commit).includes(before))
      throw new Refusal(422, "Update is not a fast forward");
    context.repo.refs.set(ref, commit);
    return refView(ref, commit);
  },
  "git.deleteRef": (context) => void context.repo.refs.delete(existingRef(context)[0]),
};
