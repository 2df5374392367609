import { fork } from "node:child_process";
import { once } from "node:events";

export interface Child extends Disposable {
  /** Runs one of the module's jobs, and gives what it returns. */
  ask<T>(job: string, ...args: unknown[]): Promise<T>;
}

const LOOPBACK_ONLY = new URL("../../config/loopback-only.js", import.meta.url).href;

/** Starts a module in a process of its own, so that subjects cannot slow each other. */
export function startChild(module: string): Child {
  const child = fork(new URL(`processes/${module}.js`, import.meta.url), {
    execArgv: ["--expose-gc", "--import", LOOPBACK_ONLY],
  });
  child.on("exit", (code) => {
    if (code) throw new Error(`${module} exited with ${code}.`);
  });
  return {
    async ask(job, ...args) {
      child.send({ job, args });
      return (await once(child, "message"))[0].value;
    },
    [Symbol.dispose]: () => child.kill(),
  };
}

/** The other end of `startChild`. */
export function serveJobs(jobs: Readonly<Record<string, (...args: never) => unknown>>): void {
  const run = async ({ job, args }: { job: string; args: never[] }): Promise<unknown> =>
    process.send?.({ value: await Reflect.apply(jobs[job] ?? String, undefined, args) });
  process.on("message", (message: { job: string; args: never[] }) => void run(message));
  process.on("disconnect", () => process.exit());
}
