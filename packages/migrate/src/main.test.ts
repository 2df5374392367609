import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { main } from "./main.js";
import { copyOf } from "./test-support/copy-of.js";

const findingsIn = (lines: string[]) => lines.filter((line) => /:\d+:\d+ /.test(line));
const matching = (patterns: RegExp[]) => patterns.map((pattern) => expect.stringMatching(pattern));

test("check flags each hazard with its place and fix, and nothing else", () => {
  const service = copyOf("hazards");
  const { exit, lines } = service.migrate("check");
  expect(findingsIn(lines)).toEqual(matching(service.marked("hazards.ts", "flagged")));
  expect(exit).toBe(1);
});

test("a service passes its own test before and after apply, which keeps its text and changes nothing twice", () => {
  const service = copyOf("bot");
  const original = service.read("clients.ts");
  writeFileSync(join(service.path, "releases.ts"), `\uFEFF${service.read("releases.ts").replaceAll("\n", "\r\n")}`);
  expect(service.test()).toBe("passed");
  expect(service.migrate("apply", "--dry-run").lines[0]).toMatch(/^Would change .*clients\.ts$/);
  expect(service.read("clients.ts")).toBe(original);

  expect(findingsIn(service.migrate("apply").lines)).toEqual(
    matching([/clients\.ts:\d+:\d+ The option `retryConfig: \{ retries: 0 \}` was removed/]),
  );
  expect(service.test()).toBe("passed");
  expect(service.read("clients.ts")).toBe(`// The clients of a release bot.
import { LogLevel } from '@slack/web-api'
import { createGitHub } from '@org/integration-github'
import { createSlack, type SlackClient } from '@org/integration-slack'

export const BASE = 'http://127.0.0.1:9009'

export const octokit = createGitHub({
  auth: 'dummy', // from the vault
  baseUrl: \`\${BASE}/github\`,
})

let cached: SlackClient | undefined

export function slackFor(token: string): SlackClient {
  return (cached ??= createSlack({ token, slackApiUrl: \`\${BASE}/slack/\`, logLevel: LogLevel.ERROR }))
}
`);
  expect(service.read("releases.ts")).toMatch(/^\uFEFFimport (?![^]*[^\r]\n)[^]*\/\/ Newest first/);
  expect(service.migrate("apply").lines).toEqual(["Nothing to change.", "Nothing needs a person."]);
  expect(service.migrate("check").exit).toBe(0);
}, 180_000);

test("a client that escapes or is handed in is left alone, and each remaining edit is reported", () => {
  const service = copyOf("uploads");
  const findings = findingsIn(service.migrate("apply").lines);
  expect(findings).toEqual(matching([/`maxAttempts: 5` was removed/, ...service.marked("store.ts", "person")]));
  for (const kept of [
    "new S3Client(settings)",
    "  await shared.send(",
    "  await context.octokit",
    "createS3({ region: settings.region })",
    "createGitHub({ anonymous: true })",
  ])
    expect(service.read("store.ts")).toContain(kept);
}, 120_000);

test("without a project, or without the types that it needs, it says so and exits 2", () => {
  const said: string[] = [];
  const output = { log: () => {}, error: (line: string) => said.push(line) };
  expect([main(["check", "--project", "none.json"], output), main(["fix"], output)]).toEqual([2, 2]);
  expect(said).toEqual([expect.stringContaining("There is no none.json"), expect.stringContaining("Usage:")]);
  const service = copyOf("hazards");
  const compilerOptions = { module: "nodenext", moduleResolution: "classic" };
  writeFileSync(join(service.path, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  expect(service.migrate("check")).toEqual({ exit: 2, lines: [expect.stringContaining("Install it first")] });
});

test("a file in another encoding is refused, and nothing is written", () => {
  const service = copyOf("bot");
  const [clients, releases] = [service.read("clients.ts"), service.read("releases.ts")];
  const save = (text: string, encoding: BufferEncoding) =>
    writeFileSync(join(service.path, "releases.ts"), text, encoding);
  save(`\uFEFF${releases}`, "utf16le");
  expect(service.migrate("check")).toEqual({ exit: 2, lines: [expect.stringContaining("releases.ts is UTF-16")] });
  save(`// Café\n${releases}`, "latin1");
  expect(service.migrate("apply")).toEqual({ exit: 2, lines: [expect.stringContaining("releases.ts is not UTF-8")] });
  expect(service.read("clients.ts")).toBe(clients);
}, 120_000);
