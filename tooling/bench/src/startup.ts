import { runScript } from "@org/fault-server";
import { alternate, median, round } from "./stats.js";
import { aws } from "./subjects.js";

const AWS = JSON.stringify(aws("http://127.0.0.1:1"));

/** The SDK's module and constructor, then ours. */
const MODULES = {
  github: [
    ["@octokit/rest", 'new it.Octokit({ auth: "a" })'],
    ["@org/integration-github", 'it.createGitHub({ auth: "a" })'],
  ],
  slack: [
    ["@slack/web-api", 'new it.WebClient("a")'],
    ["@org/integration-slack", 'it.createSlack({ token: "a" })'],
  ],
  s3: [
    ["@aws-sdk/client-s3", `new it.S3(${AWS})`],
    ["@org/integration-s3", `it.createS3(${AWS})`],
  ],
} as const;

async function time(prepare: string, work: string): Promise<number> {
  const { stdout, stderr } = await runScript(
    `${prepare}; const start = performance.now(); ${work}; console.log(performance.now() - start);`,
  );
  if (!stdout) throw new Error(stderr);
  return Number.parseFloat(stdout.replace(/\p{Cc}\[\d+m/gu, ""));
}

export async function startup(): Promise<void> {
  const rows = [];
  for (const [vendor, pair] of Object.entries(MODULES)) {
    const [sdk = [], ours = []] = await alternate<readonly [string, string]>(pair, 31, ([name]) =>
      time("", `await import("${name}")`),
    );
    const created = await alternate<readonly [string, string]>(pair, 3, ([name, create]) =>
      time(`const it = await import("${name}"); ${create}`, `for (let n = 0; n < 1000; n++) ${create}`),
    );
    const [sdkCreation, ourCreation] = created.map((each) => Math.round(median(each)));
    rows.push({
      vendor,
      "SDK import ms": round(median(sdk), 1),
      "our import ms": round(median(ours), 1),
      "added ms": round(median(ours.map((ms, index) => ms - Number(sdk[index]))), 1),
      "SDK client µs": sdkCreation,
      "our client µs": ourCreation,
    });
  }
  console.table(rows);
}
