import { Raw } from "./context.js";
import { diffLines, type DiffLine } from "./line-diff.js";
import type { Blob, Commit } from "./model.js";
import type { Data } from "./replies.js";
import { apiUrl, inUrl, webUrl, type Scope } from "./state.js";

export interface Change {
  readonly path: string;
  /** Another path, if the file was moved unchanged. */
  readonly from: string;
  readonly before: Blob | undefined;
  readonly after: Blob | undefined;
  readonly lines: readonly DiffLine[];
}

const countOf = (changes: readonly Change[], sign: string): number =>
  changes.flatMap(({ lines }) => lines).filter(({ text }) => text.startsWith(sign)).length;
const patchOf = ({ lines }: Change): string => lines.map(({ text }) => text).join("\n");

export const statsOf = (changes: readonly Change[]): { additions: number; deletions: number } => ({
  additions: countOf(changes, "+"),
  deletions: countOf(changes, "-"),
});

export function changesBetween(base: Commit | undefined, head: Commit): Change[] {
  const old = new Map(base?.files);
  const gone = new Set([...old.keys()].filter((path) => !head.files.has(path)));
  const pairs = [...head.files].map(([path, after]): Omit<Change, "lines"> => {
    const from = old.has(path) ? path : ([...gone].find((each) => old.get(each)?.sha === after.sha) ?? path);
    gone.delete(from);
    return { path, from, before: old.get(from), after };
  });
  return [...pairs, ...[...gone].map((path) => ({ path, from: path, before: old.get(path), after: undefined }))]
    .filter(
      ({ path, from, before, after }) => path !== from || before?.sha !== after?.sha || before?.mode !== after?.mode,
    )
    .toSorted((a, b) => (a.path < b.path ? -1 : 1))
    .map((change) => {
      const [before = "", after = ""] = [change.before, change.after].map((blob) => blob?.content.toString());
      const isBinary = before.includes("\0") || after.includes("\0");
      return { ...change, lines: isBinary ? [] : diffLines(before, after) };
    });
}

function statusOf({ path, from, before, after }: Change): "added" | "removed" | "renamed" | "modified" {
  if (!before) return "added";
  if (!after) return "removed";
  return path === from ? "modified" : "renamed";
}

export function changeView(scope: Scope, { sha }: Commit, change: Change): Data<"pulls.listFiles">[number] {
  const { path, from, before, after, lines } = change;
  const { additions, deletions } = statsOf([change]);
  return {
    sha: (after ?? before)?.sha ?? "",
    filename: path,
    status: statusOf(change),
    additions,
    deletions,
    changes: additions + deletions,
    blob_url: webUrl(scope, `/blob/${sha}/${inUrl(path)}`),
    raw_url: webUrl(scope, `/raw/${sha}/${inUrl(path)}`),
    contents_url: apiUrl(scope, `/contents/${inUrl(path)}?ref=${sha}`),
    ...(lines.length > 0 && { patch: patchOf(change) }),
    ...(path !== from && { previous_filename: from }),
  };
}

function fileDiff(change: Change): string[] {
  const { path, from, before, after, lines } = change;
  const notes = {
    added: [`new file mode ${after?.mode}`],
    removed: [`deleted file mode ${before?.mode}`],
    renamed: ["similarity index 100%", `rename from ${from}`, `rename to ${path}`],
    modified: before?.mode === after?.mode ? [] : [`old mode ${before?.mode}`, `new mode ${after?.mode}`],
  };
  const head = [`diff --git a/${from} b/${path}`, ...notes[statusOf(change)]];
  if (before?.sha === after?.sha) return head;
  const index = `index ${[before, after].map((blob) => blob?.sha.slice(0, 7) ?? "0000000").join("..")}`;
  const [left, right] = [before ? `a/${from}` : "/dev/null", after ? `b/${path}` : "/dev/null"];
  if (lines.length > 0) return [...head, index, `--- ${left}`, `+++ ${right}`, patchOf(change)];
  const isEmpty = !before?.content.length && !after?.content.length;
  return isEmpty ? [...head, index] : [...head, index, `Binary files ${left} and ${right} differ`];
}

export const asDiff = (changes: readonly Change[]): Raw =>
  new Raw(
    changes
      .flatMap(fileDiff)
      .map((line) => `${line}\n`)
      .join(""),
    "application/vnd.github.v3.diff; charset=utf-8",
  );
