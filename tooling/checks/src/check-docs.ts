// Compiles every code block of the docs, checks it for ignored failures, runs those that are tests, and follows every relative link.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { codeBlocks } from "./code-blocks.js";
import { MIGRATE, PUBLISHED, ROOT, run } from "./workspace.js";

const OUT = join(ROOT, "tooling/checks/.generated");
const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`),
  ...[...PUBLISHED, MIGRATE].map(({ folder }) => `${folder}/README.md`),
];

const CHECKS: Readonly<Record<string, (file: string) => unknown>> = {
  // All together, below.
  ts: () => {},
  js: (file) => run(OUT, process.execPath, "--check", file),
  json: (file) => JSON.parse(readFileSync(file, "utf8")),
  sh: (file) => run(OUT, "bash", "-n", file),
  text: () => {},
};

rmSync(OUT, { recursive: true, force: true });
let count = 0;
for (const page of pages) {
  const folder = join(OUT, "src", page.replaceAll(/\W/g, "-"));
  mkdirSync(folder, { recursive: true });
  for (const { language, line, code } of codeBlocks(page)) {
    const check = CHECKS[language];
    if (!check)
      throw new Error(`${page}:${line} has the language "${language}". Use one of ${Object.keys(CHECKS).join(", ")}.`);
    // A block that starts with a file's name can be imported by the page's other blocks.
    const file = join(folder, basename(/^\/\/ (\S+\.\w+)\n/.exec(code)?.[1] ?? `line-${line}.${language}`));
    writeFileSync(file, code);
    check(file);
    count++;
  }
  for (const [, target = ""] of readFileSync(join(ROOT, page), "utf8").matchAll(/\]\((?!\w+:|#)([^)#]+)/g)) {
    if (!existsSync(join(ROOT, dirname(page), target)))
      throw new Error(`${page} links to ${target}, which does not exist.`);
  }
}

writeFileSync(
  join(OUT, "tsconfig.json"),
  JSON.stringify({ extends: "@org/config/tsconfig.json", compilerOptions: { noEmit: true, moduleDetection: "force" } }),
);
run(ROOT, "pnpm", "exec", "tsc", "-p", OUT);
run(ROOT, process.execPath, join(MIGRATE.folder, "bin.js"), "check", "--project", OUT);
console.log(run(join(OUT, ".."), "pnpm", "exec", "vitest", "run", "--root", OUT, "--config", "../vitest.config.js"));
console.log(`${count} code blocks in ${pages.length} pages are sound.`);
