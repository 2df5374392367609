import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export interface Scratch extends Disposable {
  readonly path: string;
}

export function scratchFolder(): Scratch {
  const path = mkdtempSync(join(tmpdir(), "scratch-"));
  return { path, [Symbol.dispose]: () => rmSync(path, { recursive: true }) };
}
