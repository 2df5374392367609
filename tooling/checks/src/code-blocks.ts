import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./workspace.js";

export interface CodeBlock {
  readonly language: string;
  readonly line: number;
  readonly code: string;
}

/** The fenced blocks of a Markdown file, by its path from the root. */
export function codeBlocks(path: string): CodeBlock[] {
  const text = readFileSync(join(ROOT, path), "utf8");
  return [...text.matchAll(/^ *```(\w*)\n([^]*?)^ *```$/gm)].map(({ 1: language = "", 2: code = "", index }) => ({
    language,
    code,
    line: text.slice(0, index).split("\n").length,
  }));
}
