import { join } from "node:path";
import { ROOT, run, type Published } from "./workspace.js";

/** Packs a package into `destination`, and gives the tarball's path. */
export function pack({ folder, name }: Published, destination: string): string {
  const tarball = join(destination, `${name.replace("@org/", "")}.tgz`);
  run(join(ROOT, folder), "pnpm", "pack", "--out", tarball);
  return tarball;
}
