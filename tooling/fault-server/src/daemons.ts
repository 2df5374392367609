import { execFile, spawn, spawnSync, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";

/** A server's processes and scratch folder, which end together, at the latest when this process does. */
export class Daemons {
  readonly folder: string;
  readonly #children = new Set<ChildProcess>();

  /** Throws, with the command that installs `packages`, if one of `programs` is missing. */
  constructor(programs: readonly string[], packages: string) {
    const missing = programs.find((program) => spawnSync(program, ["--version"]).error);
    if (missing)
      throw new Error(
        `${missing} is not installed. On Debian: apt-get update && apt-get install -y --no-install-recommends ${packages}`,
      );
    this.folder = mkdtempSync(join(tmpdir(), "server-"));
    process.on("exit", this.stop);
  }

  start(program: string, ...args: string[]): ChildProcess {
    const child = spawn(program, args, { cwd: this.folder, stdio: "ignore" });
    this.#children.add(child);
    return child;
  }

  async run(program: string, ...args: string[]): Promise<string> {
    return (await promisify(execFile)(program, args, { cwd: this.folder, timeout: 120_000 })).stdout;
  }

  async kill(child: ChildProcess): Promise<void> {
    if (child.kill("SIGKILL")) await once(child, "exit");
    this.#children.delete(child);
  }

  readonly stop = (): void => {
    process.off("exit", this.stop);
    for (const child of this.#children) child.kill("SIGKILL");
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  };
}

export async function until(what: string, isReady: () => Promise<unknown>): Promise<void> {
  for (let tries = 0; tries < 600; tries++) {
    if (await isReady().catch(() => false)) return;
    await sleep(100);
  }
  throw new Error(`${what} did not start within a minute.`);
}
