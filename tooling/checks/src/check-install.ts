// Installs the packages as users do, in folders outside the checkout. The git install takes the last commit.
import assert from "node:assert/strict";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { scratchFolder } from "@org/fault-server";
import { codeBlocks } from "./code-blocks.js";
import { newConsumer } from "./consumer.js";
import { pack } from "./pack.js";
import { MIGRATE, PUBLISHED, ROOT, run } from "./workspace.js";

const SDKS = { github: "@octokit/rest", slack: "@slack/web-api", s3: "@aws-sdk/client-s3" };
const VENDORS = Object.keys(SDKS);
const NPM_INSTALL = ["install", "--no-audit", "--no-fund", "--ignore-scripts"];
const NODE = ["--import", "./loopback-only.js"];

using packed = scratchFolder();
const tarballs = Object.fromEntries(
  [...PUBLISHED, MIGRATE].map((each) => [basename(each.folder), pack(each, packed.path)]),
);
const tarballsOf = (...folders: string[]): string[] =>
  ["integration-core", ...folders].flatMap((folder) => tarballs[folder] ?? []);

type Consumer = ReturnType<typeof newConsumer>;

function check(title: string, steps: (consumer: Consumer) => void): void {
  using consumer = newConsumer();
  try {
    steps(consumer);
    console.log(`ok: ${title}`);
  } catch (thrown) {
    // The checks are slow, so one run reports them all.
    console.error(`FAILED: ${title}`, thrown);
    process.exitCode = 1;
  }
}

/** Calls each adapter over a real socket, by `import` and by `require`. */
function calls(
  consumer: Consumer,
  vendors: readonly string[],
  [node = process.execPath, ...args]: readonly string[] = [],
): void {
  for (const loader of ["import", "require"])
    assert.equal(consumer.run(node, ...args, ...NODE, "calls.cjs", loader, ...vendors).trim(), vendors.join());
}

for (const [vendor, sdk] of Object.entries(SDKS)) {
  check(`npm, ${vendor} alone`, (consumer) => {
    consumer.run("npm", ...NPM_INSTALL, ...tarballsOf(vendor));
    calls(consumer, [vendor]);
    assert.deepEqual(
      [...Object.values(SDKS), "msw", "vitest"].filter((name) => existsSync(join(consumer.path, "node_modules", name))),
      [sdk],
    );
  });
}

check("npm, on Node 22 and 24, with msw 3, vitest 5 and TypeScript 5.9", (consumer) => {
  consumer.run(
    "npm",
    ...NPM_INSTALL,
    ...tarballsOf(...VENDORS, "redis"),
    "msw@3",
    "vitest@5",
    "typescript@5.9",
    "@types/node@22",
  );
  const [example] = codeBlocks("docs/testing.md");
  writeFileSync(join(consumer.path, "announce.test.ts"), example?.code ?? "");
  consumer.run("npx", "tsc");
  for (const node of ["node@22", "node@24"]) {
    calls(consumer, VENDORS, ["npx", "-y", node]);
    consumer.run("npx", "-y", node, ...NODE, "mocks.js");
    consumer.run("npx", "-y", node, "node_modules/vitest/vitest.mjs", "run", "announce.test.ts", "--exclude=out");
  }
});

check("npm, beside Octokit 20 and web-api 7, moved by integration-migrate", (consumer) => {
  const theirs = ["@octokit/rest@20", "@slack/web-api@7", "typescript@5.9", "@types/node@20"];
  consumer.run("npm", ...NPM_INSTALL, ...theirs);
  consumer.run("npm", ...NPM_INSTALL, ...tarballsOf("github", "slack", "migrate"));
  calls(consumer, ["github", "slack"]);
  const project = ["--project", "older"];
  const before = consumer.run("sh", "-c", `npx tsc -p older && node ${NODE.join(" ")} older/out/service.js`);
  assert.match(
    consumer.run("npx", "integration-migrate", "apply", ...project),
    /^Changed older.service\.ts\nNothing needs/,
  );
  consumer.run("npx", "integration-migrate", "check", ...project);
  assert.equal(consumer.run("sh", "-c", `npx tsc -p older && node ${NODE.join(" ")} older/out/service.js`), before);
});

check("npm, on CommonJS with node10, and on Jest with ts-jest and with Babel", (consumer) => {
  const jest = ["jest@30", "@types/jest@30", "ts-jest@29", "@babel/preset-env@7", "@babel/preset-typescript@7"];
  consumer.run("npm", ...NPM_INSTALL, ...tarballsOf(...VENDORS), ...jest, "msw@2", "typescript@5.9", "@types/node@20");
  consumer.run("npx", "tsc", "-p", "commonjs");
  assert.equal(consumer.run(process.execPath, ...NODE, "commonjs/out/service.js").trim(), "MissingIntegration");
  const configs = codeBlocks("docs/migrating.md").filter(({ code }) => code.startsWith("// jest."));
  assert.equal(configs.length, 2);
  for (const { code } of configs) {
    writeFileSync(join(consumer.path, "commonjs/jest.config.cjs"), code);
    const args = ["--config", "commonjs/jest.config.cjs", "--runInBand", "--no-cache", "mocks.test.ts"];
    consumer.run(process.execPath, ...NODE, "node_modules/jest/bin/jest.js", ...args);
  }
});

check("npm, with the lowest versions that the peer ranges allow", (consumer) => {
  const peers = PUBLISHED.flatMap(({ peerDependencies }) => Object.entries(peerDependencies)).filter(
    ([name]) => !/^(@org\/|vitest)/.test(name),
  );
  const lowest = new Set(peers.map(([name, range]) => `${name}@${/[\d.]+/.exec(range)?.[0]}`));
  consumer.run("npm", ...NPM_INSTALL, ...tarballsOf(...VENDORS, "redis"), ...lowest, "typescript@7", "@types/node@20");
  calls(consumer, VENDORS);
  consumer.run(process.execPath, ...NODE, "mocks.js");
  consumer.run("npx", "tsc");
});

check("pnpm, from a git URL, emitting declarations", (consumer) => {
  const commit = run(ROOT, "git", "rev-parse", "HEAD").trim();
  const urls = PUBLISHED.map(({ folder }) => `git+file://${join(ROOT, ".")}#${commit}&path:/${folder}`);
  const allowed = PUBLISHED.map(({ name }, index) => `  "${name}@${urls[index]}": true\n`);
  writeFileSync(join(consumer.path, "pnpm-workspace.yaml"), `allowBuilds:\n  msw: false\n${allowed.join("")}`);
  consumer.run("pnpm", "add", ...urls, "typescript@7", "@types/node@20", "msw@2");
  calls(consumer, VENDORS);
  consumer.run("pnpm", "exec", "tsc");
  assert.doesNotMatch(readFileSync(join(consumer.path, "out/library.d.ts"), "utf8"), /\bany\b|node_modules/);
});

check("the lint set-up in docs/migrating.md flags each ignored result, and nothing else", (consumer) => {
  consumer.run(
    "npm",
    ...NPM_INSTALL,
    ...tarballsOf("slack"),
    "eslint@10",
    "typescript-eslint@8",
    "typescript@5.9",
    "@types/node@20",
  );
  const config = codeBlocks("docs/migrating.md").find(({ code }) => code.startsWith("// eslint.config.js"));
  writeFileSync(join(consumer.path, "eslint.config.js"), config?.code ?? "");
  const [report]: { messages: { line: number }[] }[] = JSON.parse(
    consumer.run("sh", "-c", "npx eslint --format json ignored.ts || test $? = 1"),
  );
  const marked = readFileSync(join(consumer.path, "ignored.ts"), "utf8")
    .split("\n")
    .flatMap((line, index) => (line.endsWith("// flagged") ? [index + 1] : []));
  assert.deepEqual([...new Set(report?.messages.map(({ line }) => line))], marked);
});
