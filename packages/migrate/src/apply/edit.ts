import type { ts } from "ts-morph";

/** A change to a file's text. Everything else keeps its bytes, and so its comments and formatting. */
export interface Edit {
  readonly file: ts.SourceFile;
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** Of two insertions at one place, the lower comes first. */
  readonly rank: number;
}

export const replace = (node: ts.Node, text: string, start = node.getStart(), end = node.end): Edit => ({
  file: node.getSourceFile(),
  start,
  end,
  text,
  rank: 0,
});

export const insert = (node: ts.Node, at: number, text: string, rank = 0): Edit => ({
  ...replace(node, text, at, at),
  rank,
});

/** Of nested wrappers, the wider opens first and closes last. */
export const wrap = (node: ts.Node, before: string, after: string): Edit[] => [
  insert(node, node.getStart(), before, -node.getWidth()),
  insert(node, node.end, after, node.getWidth()),
];

/** Removes a list's item with its comma, and its line if it has one to itself. */
export function removeItem(node: ts.Node): Edit {
  const { text } = node.getSourceFile();
  const [start, after] = [node.getStart(), text.slice(node.end, node.end + 200)];
  const indent = text.slice(text.lastIndexOf("\n", start - 1) + 1, start);
  const restOfLine = /^,?[ \t]*\r?\n/.exec(after)?.[0];
  if (restOfLine && indent.trim() === "") return replace(node, "", start - indent.length, node.end + restOfLine.length);
  const comma = /^\s*, */.exec(after)?.[0];
  if (comma) return replace(node, "", start, node.end + comma.length);
  const before = /, *$/.exec(indent)?.[0] ?? "";
  return replace(node, "", start - before.length);
}

export const newlineOf = ({ text }: ts.SourceFile): string => (text.includes("\r\n") ? "\r\n" : "\n");

export function edited(text: string, edits: readonly Edit[]): string {
  const pieces: string[] = [];
  let done = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end || a.rank - b.rank)) {
    pieces.push(text.slice(done, Math.max(done, edit.start)), edit.text);
    done = Math.max(done, edit.end);
  }
  return pieces.join("") + text.slice(done);
}

/** Where a place in the old text is in the new one. */
export const moved = (position: number, edits: readonly Edit[]): number =>
  edited(
    " ".repeat(position),
    edits.filter(({ end }) => end <= position),
  ).length;
