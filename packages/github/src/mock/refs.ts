import { notEmpty } from "./commits.js";
import { requiredText, type Context, type Handlers } from "./context.js";
import { found, Refusal } from "./failures.js";
import { history, moveBranch } from "./git-store.js";
import { paged } from "./listing.js";
import type { Commit, Repo, Tag } from "./model.js";
import { checkPush } from "./protection.js";
import type { Data } from "./replies.js";
import { apiUrl, inUrl, nodeId, now, type Scope } from "./state.js";

type Target = { readonly commit: Commit; readonly tag?: Tag | undefined };

const branchIn = (ref: string): string | undefined => /^refs\/heads\/(.+)/.exec(ref)?.[1];

export const sortedRefs = (repo: Repo, prefix: string): [string, Target][] =>
  [...repo.refs].filter(([ref]) => ref.startsWith(prefix)).toSorted(([a], [b]) => (a < b ? -1 : 1));

function refView(scope: Scope, ref: string, { commit, tag }: Target): Data<"git.getRef"> {
  const [type, { sha }] = tag ? ["tag", tag] : ["commit", commit];
  return {
    ref,
    node_id: nodeId("REF", ref),
    url: apiUrl(scope, `/git/${inUrl(ref)}`),
    object: { type, sha, url: apiUrl(scope, `/git/${type}s/${sha}`) },
  };
}

function targetOf(context: Context): Target {
  const sha = requiredText(context, "Reference", "sha");
  const tag = context.repo.tags.get(sha);
  const commit = tag?.commit ?? context.repo.commits.get(sha);
  if (!commit) throw new Refusal(422, "Object does not exist");
  return { commit, tag };
}

function existingRef({ repo, input }: Context): [string, Commit] {
  const ref = `refs/${String(input.ref)}`;
  const target = repo.refs.get(ref);
  if (!target) throw new Refusal(422, "Reference does not exist");
  return [ref, target.commit];
}

function setRef(context: Context, ref: string, target: Target): Data<"git.getRef"> {
  const branch = branchIn(ref);
  if (branch) moveBranch(context, branch, target.commit);
  else context.repo.refs.set(ref, target);
  return refView(context, ref, target);
}

/** Pull requests from or to it are closed. */
export function deleteBranch({ state, repo }: Scope, branch: string): void {
  repo.refs.delete(`refs/heads/${branch}`);
  for (const { data, pull } of repo.issues) {
    if (data.state === "closed" || (pull?.head !== branch && pull?.base !== branch)) continue;
    const at = now(state);
    Object.assign(data, { state: "closed", closed_at: at, updated_at: at });
  }
}

export const refs: Handlers = {
  "repos.listTags": (context) => {
    const highestFirst = sortedRefs(context.repo, "refs/tags/").toSorted(([a], [b]) =>
      b.localeCompare(a, "en", { numeric: true }),
    );
    return paged(context, highestFirst).map(([ref, { commit }]) => ({
      name: ref.slice("refs/tags/".length),
      node_id: nodeId("REF", ref),
      commit: { sha: commit.sha, url: apiUrl(context, `/commits/${commit.sha}`) },
      zipball_url: apiUrl(context, `/zipball/${inUrl(ref)}`),
      tarball_url: apiUrl(context, `/tarball/${inUrl(ref)}`),
    }));
  },
  "git.getRef": (context) => {
    const ref = `refs/${String(context.input.ref)}`;
    return refView(context, ref, found(notEmpty(context).refs.get(ref)));
  },
  "git.listMatchingRefs": (context) =>
    sortedRefs(context.repo, `refs/${String(context.input.ref)}`).map(([ref, target]) => refView(context, ref, target)),
  "git.createRef": (context) => {
    const ref = requiredText(context, "Reference", "ref");
    if (!/^refs\/[^/]+\/./.test(ref))
      throw new Refusal(422, "Reference name must start with 'refs/' and have at least two slashes.");
    if (/[\s~^:?*[\\]|\.\.|\/\/|[/.]$/.test(ref)) throw new Refusal(422, `${ref} is not a valid ref name.`);
    if (notEmpty(context).refs.has(ref)) throw new Refusal(422, "Reference already exists");
    return setRef(context, ref, targetOf(context));
  },
  "git.updateRef": (context) => {
    const { force } = context.input;
    const [ref, before] = existingRef(context);
    const target = targetOf(context);
    const isForward = history(context.repo, target.commit).includes(before);
    if (!isForward && !force) throw new Refusal(422, "Update is not a fast forward");
    checkPush(context, branchIn(ref), 422, isForward ? undefined : "allow_force_pushes", target.commit);
    return setRef(context, ref, target);
  },
  "git.deleteRef": (context) => {
    const [ref] = existingRef(context);
    const branch = branchIn(ref);
    if (branch === context.repo.data.default_branch) throw new Refusal(422, "Cannot delete the default branch");
    checkPush(context, branch, 422, "allow_deletions");
    if (branch) deleteBranch(context, branch);
    else context.repo.refs.delete(ref);
  },
};
