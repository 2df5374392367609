import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { alternate, median, round } from "./stats.js";

const CALLS = [
  'github.repos.get({ owner: "a", repo: "b" })',
  'slack.chat.postMessage({ channel: "C", text: "a" })',
  's3.getObject({ Bucket: "a", Key: "b" })',
];
const hundred = (write: (call: string) => string): string =>
  Array.from({ length: 100 }, (_, n) => `export const call${n} = ${write(CALLS[n % 3] ?? "")};`).join("\n");

const FILES = {
  "bare SDKs": `
    import { S3 } from "@aws-sdk/client-s3"; import { Octokit } from "@octokit/rest"; import { WebClient } from "@slack/web-api";
    const [github, slack, s3] = [new Octokit(), new WebClient(), new S3()];
    ${hundred((call) => `async () => await ${call}`)}`,
  "ours, each in fx and recover": `
    import { fx, recover } from "@org/integration-core"; import { createGitHub } from "@org/integration-github";
    import { createS3 } from "@org/integration-s3"; import { createSlack } from "@org/integration-slack";
    const [github, slack, s3] = [createGitHub(), createSlack(), createS3()];
    ${hundred((call) => `fx(async function* () { return yield* recover(${call}, { NotFound: () => null }); })`)}`,
};

export async function types(): Promise<void> {
  mkdirSync(".generated", { recursive: true });
  const figures = await alternate(Object.values(FILES), 5, async (source) => {
    writeFileSync(".generated/calls.ts", source);
    const start = performance.now();
    execFileSync(
      "tsc",
      [
        ".generated/calls.ts",
        ..."--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --types node".split(" "),
      ],
      { stdio: "inherit" },
    );
    return performance.now() - start;
  });
  console.table(
    Object.keys(FILES).map((file, index) => ({
      "100 calls": file,
      "tsc seconds": round(median(figures[index] ?? []) / 1000),
    })),
  );
}
