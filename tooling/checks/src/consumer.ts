import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder, type Scratch } from "@org/fault-server";
import { ROOT, run } from "./workspace.js";

/** An empty project outside the checkout, with the fixtures in it. */
export function newConsumer(): Scratch & { readonly run: (program: string, ...args: string[]) => string } {
  const scratch = scratchFolder();
  cpSync(join(ROOT, "tooling/checks/fixtures"), scratch.path, { recursive: true });
  cpSync(join(ROOT, "tooling/config/loopback-only.js"), join(scratch.path, "loopback-only.js"));
  writeFileSync(join(scratch.path, "package.json"), '{ "name": "consumer", "private": true, "type": "module" }');
  return { ...scratch, run: (program, ...args) => run(scratch.path, program, ...args) };
}
