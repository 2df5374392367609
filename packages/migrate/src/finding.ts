import { relative } from "node:path";
import type { ts } from "ts-morph";

/** A place that needs a person. */
export interface Finding {
  readonly path: string;
  /** In the file's text. */
  readonly position: number;
  readonly line: number;
  readonly column: number;
  /** The hazard, then its fix. */
  readonly message: string;
}

export function findingAt(node: ts.Node, message: string): Finding {
  return findingIn(node.getSourceFile(), node.getStart(), message);
}

export function findingIn(file: ts.SourceFile, position: number, message: string): Finding {
  const { line, character } = file.getLineAndCharacterOfPosition(position);
  return { path: file.fileName, position, line: line + 1, column: character + 1, message };
}

export const shown = (path: string): string => relative(process.cwd(), path);
export const format = ({ path, line, column, message }: Finding): string =>
  `${shown(path)}:${line}:${column} ${message}`;

/** In reading order, and only the first for each place. */
export function inOrder(findings: readonly Finding[]): Finding[] {
  const unique = new Map(findings.toReversed().map((each) => [`${each.path}:${each.position}`, each]));
  return [...unique.values()].toSorted((a, b) => a.path.localeCompare(b.path, "en") || a.position - b.position);
}
