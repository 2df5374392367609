import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT: string = fileURLToPath(new URL("../../..", import.meta.url));

export interface Published {
  readonly folder: string;
  readonly name: string;
  readonly exports: Readonly<Record<string, string | { readonly types: string }>>;
  readonly peerDependencies: Readonly<Record<string, string>>;
}

const published = (folder: string): Published => ({
  ...JSON.parse(readFileSync(join(ROOT, "packages", folder, "package.json"), "utf8")),
  folder: join("packages", folder),
});

/** The libraries. */
export const PUBLISHED: readonly Published[] = ["integration-core", "github", "slack", "s3", "redis"].map(published);
/** A command, with no API. */
export const MIGRATE: Published = published("migrate");

// A consumer must not inherit this workspace's package-manager settings.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(pnpm_|npm_(package|lifecycle|command|execpath)|turbo_|node_path)/i.test(name),
  ),
);

/** Runs a program, and throws with all that it printed if it fails. */
export function run(cwd: string, program: string, ...args: string[]): string {
  const { status, stdout, stderr, error } = spawnSync(program, args, { cwd, env, encoding: "utf8", timeout: 900_000 });
  if (status === 0) return stdout;
  throw new Error(`${program} ${args.join(" ")} failed in ${cwd}\n${stdout}\n${stderr}`, { cause: error });
}
