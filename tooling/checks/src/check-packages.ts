// Checks that the packages are fit to publish, and that their API is the one in api/. `--update` rewrites that.
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { scratchFolder } from "@org/fault-server";
import { pack } from "./pack.js";
import { publicApi } from "./public-api.js";
import { PUBLISHED, ROOT, run } from "./workspace.js";

const HERE = join(ROOT, "tooling/checks");
using scratch = scratchFolder();

for (const each of PUBLISHED) {
  const snapshot = join(HERE, "api", `${basename(each.folder)}.txt`);
  const api = publicApi(each);
  if (process.argv.includes("--update")) writeFileSync(snapshot, api);
  if (api !== readFileSync(snapshot, "utf8"))
    throw new Error(
      `The API of ${each.name} has changed. If that is meant, run: pnpm --filter @org/checks check:packages --update`,
    );

  const tarball = pack(each, scratch.path);
  run(HERE, "pnpm", "exec", "publint", "run", tarball, "--strict");
  // The packages are ESM, which `require` loads from Node 20.19 on. The install check shows that it does.
  run(HERE, "pnpm", "exec", "attw", tarball, "--ignore-rules", "cjs-resolves-to-esm");
  console.log(`${each.name}: API unchanged, publint and are-the-types-wrong clean`);
}
