import { execFile } from "node:child_process";

const LOOPBACK_ONLY = new URL("../../config/loopback-only.js", import.meta.url).href;

/** Runs a module in a process of its own, for faults that would crash or hold one. It is killed after 20 s. */
export function runScript(
  source: string,
  flags: readonly string[] = [],
): Promise<{ exit: unknown; stdout: string; stderr: string }> {
  const args = ["--import", LOOPBACK_ONLY, ...flags, "--input-type=module", "--eval", source];
  return new Promise((resolve) => {
    execFile(process.execPath, args, { timeout: 20_000 }, (error, stdout, stderr) =>
      resolve({ exit: error ? (error.code ?? error.signal) : 0, stdout: stdout.trim(), stderr }),
    );
  });
}
