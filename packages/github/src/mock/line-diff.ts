// Written here, so that services do not install a diff library for the sake of a mock.

const CONTEXT = 3;
/** Past this, the changed middle of a file counts as replaced whole. */
const MAX_CELLS = 4_000_000;

export interface DiffLine {
  /** With its sign, or a hunk's header. */
  readonly text: string;
  readonly left?: number | undefined;
  readonly right?: number | undefined;
}

type Edit = readonly [sign: " " | "-" | "+", line: string];

const linesOf = (content: string): string[] => content.match(/[^\n]*\n|[^\n]+/g) ?? [];
const marked = (sign: Edit[0], lines: readonly string[]): Edit[] => lines.map((line) => [sign, line]);

/** By the longest common subsequence. */
function shortestEdits(a: readonly string[], b: readonly string[]): Edit[] {
  if (a.length * b.length > MAX_CELLS) return [...marked("-", a), ...marked("+", b)];
  const table = new Uint32Array((a.length + 1) * (b.length + 1));
  const at = (i: number, j: number): number => table[i * (b.length + 1) + j] ?? 0;
  for (let i = a.length - 1; i >= 0; i--)
    for (let j = b.length - 1; j >= 0; j--)
      table[i * (b.length + 1) + j] = a[i] === b[j] ? at(i + 1, j + 1) + 1 : Math.max(at(i + 1, j), at(i, j + 1));
  const edits: Edit[] = [];
  let [i, j] = [0, 0];
  while (i < a.length && j < b.length) {
    if (a[i] === b[j]) {
      edits.push([" ", a[i++] ?? ""]);
      j++;
    } else if (at(i + 1, j) >= at(i, j + 1)) edits.push(["-", a[i++] ?? ""]);
    else edits.push(["+", b[j++] ?? ""]);
  }
  return [...edits, ...marked("-", a.slice(i)), ...marked("+", b.slice(j))];
}

function editsOf(a: readonly string[], b: readonly string[]): Edit[] {
  const shorter = Math.min(a.length, b.length);
  let [start, end] = [0, 0];
  while (start < shorter && a[start] === b[start]) start++;
  while (start + end < shorter && a.at(-1 - end) === b.at(-1 - end)) end++;
  const middle = shortestEdits(a.slice(start, a.length - end), b.slice(start, b.length - end));
  return [...marked(" ", a.slice(0, start)), ...middle, ...marked(" ", a.slice(a.length - end))];
}

function rangeOf(hunk: readonly DiffLine[], side: "left" | "right"): string {
  const numbers = hunk.flatMap((line) => line[side] ?? []);
  return numbers.length === 1 ? String(numbers[0]) : `${numbers[0] ?? 0},${numbers.length}`;
}

/** A unified diff, line by line. */
export function diffLines(before: string, after: string): DiffLine[] {
  const edits = editsOf(linesOf(before), linesOf(after));
  const hunks: DiffLine[][] = [[]];
  let [left, right] = [0, 0];
  for (const [index, [sign, line]] of edits.entries()) {
    const numbers = { left: sign === "+" ? undefined : ++left, right: sign === "-" ? undefined : ++right };
    const isNearChange = edits.slice(Math.max(0, index - CONTEXT), index + CONTEXT + 1).some(([each]) => each !== " ");
    const hunk = hunks.at(-1) ?? [];
    if (!isNearChange) {
      if (hunk.length > 0) hunks.push([]);
      continue;
    }
    hunk.push({ text: sign + line.replace(/\n$/, ""), ...numbers });
    if (!line.endsWith("\n")) hunk.push({ text: "\\ No newline at end of file" });
  }
  return hunks
    .filter((hunk) => hunk.length > 0)
    .flatMap((hunk) => [{ text: `@@ -${rangeOf(hunk, "left")} +${rangeOf(hunk, "right")} @@` }, ...hunk]);
}
