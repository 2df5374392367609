import { peekText } from "@org/integration-core/adapter";
import { invalid } from "./failures.js";
import type { Blob, Commit, Files, Person, Repo, State } from "./model.js";
import { now, same, sha1, toTime, type Scope } from "./state.js";

const FILE_MODE = "100644";

const hashOf = (type: string, content: Buffer): string =>
  sha1(Buffer.concat([Buffer.from(`${type} ${content.length}\0`), content]));

export const toBlob = (content: Buffer, mode = FILE_MODE): Blob => ({ sha: hashOf("blob", content), content, mode });

/** A copy with these files written, or with `null` removed. */
export function withFiles(files: Files, changes: Readonly<Record<string, string | Uint8Array | null>>): Files {
  const changed = new Map(files);
  for (const [path, content] of Object.entries(changes)) {
    if (content === null) changed.delete(path);
    else changed.set(path, toBlob(Buffer.from(content), files.get(path)?.mode));
  }
  return changed;
}

export interface Entry {
  readonly name: string;
  readonly sha: string;
  readonly blob?: Blob;
  /** A folder's. */
  readonly files?: Files;
}

/** The files and folders at the top, in git's order. The repository keeps them, so that their hashes can be asked for. */
export function entriesOf(repo: Repo, files: Files): Entry[] {
  const folders = new Map<string, Map<string, Blob>>();
  const entries: Entry[] = [];
  for (const [path, blob] of files) {
    const [name = "", ...rest] = path.split("/");
    repo.blobs.set(blob.sha, blob.content);
    if (rest.length === 0) entries.push({ name, sha: blob.sha, blob });
    else folders.set(name, (folders.get(name) ?? new Map()).set(rest.join("/"), blob));
  }
  for (const [name, within] of folders) entries.push({ name, sha: addTree(repo, within), files: within });
  const keyOf = ({ name, blob }: Entry): Buffer => Buffer.from(blob ? name : `${name}/`);
  return entries.toSorted((a, b) => Buffer.compare(keyOf(a), keyOf(b)));
}

/** Gives the hash that git would. */
export function addTree(repo: Repo, files: Files): string {
  const lines = entriesOf(repo, files).flatMap(({ name, sha, blob }) => [
    Buffer.from(`${blob?.mode ?? "40000"} ${name}\0`),
    Buffer.from(sha, "hex"),
  ]);
  const sha = hashOf("tree", Buffer.concat(lines));
  repo.trees.set(sha, files);
  return sha;
}

export const folderOf = (files: Files, folder: string): Files =>
  folder === ""
    ? files
    : new Map(
        [...files]
          .filter(([path]) => path.startsWith(`${folder}/`))
          .map(([path, blob]) => [path.slice(folder.length + 1), blob]),
      );

export function personOf(state: State, login: string, date = now(state)): Person {
  const user = state.users.get(login.toLowerCase());
  return { name: user?.name ?? login, email: user?.email ?? `${login.replace(/[[\]]/g, "-")}@example.com`, date };
}

/** An author, committer or tagger that the request gave, or else `usual`. */
export function personIn(given: unknown, usual: Person): Person {
  if (given === undefined) return usual;
  const [name, email, date = usual.date] = ["name", "email", "date"].map((field) => peekText(given, field));
  if (!name || !email || Number.isNaN(Date.parse(date))) throw invalid("Commit", "author", "invalid");
  return { name, email, date: toTime(Date.parse(date)) };
}

/** GitHub finds a commit's account by its address. */
export function loginOf(state: State, { email }: Person): string | undefined {
  const seeded = [...state.users.values()].find((user) => same(user.email, email));
  return (
    seeded?.login ??
    /^(?:\d+\+)?(.+)@(?:example\.com|users\.noreply\.github\.com)$/.exec(email)?.[1]?.replace(/-bot-$/, "[bot]")
  );
}

type NewCommit = Pick<Commit, "message" | "author" | "parents" | "files"> & {
  committer?: Person;
  sha?: string | undefined;
};

export function addCommit({ state, repo }: Scope, { sha, ...fields }: NewCommit): Commit {
  const commit = {
    committer: fields.author,
    ...fields,
    sha: sha ?? sha1(`${state.sequence.nextId()} ${fields.message}`),
    tree: addTree(repo, fields.files),
  };
  repo.commits.set(commit.sha, commit);
  return commit;
}

export const tipOf = (repo: Repo, branch: string): Commit | undefined => repo.refs.get(`refs/heads/${branch}`)?.commit;

/** Open pull requests follow their branches. */
export function moveBranch({ state, repo }: Scope, branch: string, commit: Commit): void {
  repo.refs.set(`refs/heads/${branch}`, { commit });
  repo.data.pushed_at = now(state);
  for (const { data, pull } of repo.issues) {
    if (!pull || data.state !== "open") continue;
    if (pull.base === branch) pull.tips = { ...pull.tips, base: commit };
    if (pull.head !== branch) continue;
    pull.tips = { ...pull.tips, head: commit };
    data.updated_at = repo.data.pushed_at;
  }
}

/** The commit that a branch, a tag, a full ref, a pull request's head or a SHA names. */
export function resolve(repo: Repo, name: string): Commit | undefined {
  const wanted = name === "HEAD" ? repo.data.default_branch : name;
  const ref = ["", "refs/", "refs/heads/", "refs/tags/"].map((prefix) => repo.refs.get(prefix + wanted)).find(Boolean);
  const number = Number(/^(?:refs\/)?pull\/(\d+)\/head$/.exec(name)?.[1]);
  const pulled = repo.issues.find(({ data }) => data.number === number)?.pull?.tips.head;
  return (
    ref?.commit ??
    pulled ??
    [...repo.commits.values()].find(({ sha }) => sha === name || (name.length >= 7 && sha.startsWith(name)))
  );
}

/** A commit and its ancestors, newest first. */
export function history(repo: Repo, tip: Commit): Commit[] {
  const reached = new Set([tip]);
  for (const commit of reached) for (const parent of commit.parents) reached.add(parent);
  return [...repo.commits.values()].filter((commit) => reached.has(commit)).toReversed();
}

/** What `head` has and `base` lacks, oldest first, and the newest commit that both have. */
export function divergence(repo: Repo, base: Commit, head: Commit): { ahead: Commit[]; common: Commit | undefined } {
  const inBase = new Set(history(repo, base));
  const inHead = history(repo, head);
  return {
    ahead: inHead.filter((commit) => !inBase.has(commit)).toReversed(),
    common: inHead.find((commit) => inBase.has(commit)),
  };
}

/** `into` with the changes from `from` to `to`, or `undefined` if both changed a file. Whole files are compared, not lines. */
export function applied(into: Files, from: Files | undefined, to: Files): Files | undefined {
  const files = new Map(into);
  for (const path of new Set([...to.keys(), ...(from?.keys() ?? [])])) {
    const [was, ours, theirs] = [from, into, to].map((each) => each?.get(path));
    if (theirs?.sha === was?.sha && theirs?.mode === was?.mode) continue;
    if (ours?.sha !== was?.sha && ours?.sha !== theirs?.sha) return undefined;
    if (theirs) files.set(path, theirs);
    else files.delete(path);
  }
  return files;
}
