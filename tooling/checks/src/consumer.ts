import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT, run } from "./workspace.js";

export interface Scratch extends Disposable {
  readonly path: string;
}

export function scratchFolder(): Scratch {
  const path = mkdtempSync(join(tmpdir(), "consumer-"));
  return { path, [Symbol.dispose]: () => rmSync(path, { recursive: true }) };
}

/** An empty project outside the checkout, with the fixtures in it. */
export function newConsumer(): Scratch & { readonly run: (program: string, ...args: string[]) => string } {
  const scratch = scratchFolder();
  cpSync(join(ROOT, "tooling/checks/fixtures"), scratch.path, { recursive: true });
  cpSync(join(ROOT, "tooling/config/loopback-only.js"), join(scratch.path, "loopback-only.js"));
  writeFileSync(join(scratch.path, "package.json"), '{ "name": "consumer", "private": true, "type": "module" }');
  return { ...scratch, run: (program, ...args) => run(scratch.path, program, ...args) };
}
