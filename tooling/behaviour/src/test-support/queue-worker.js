// A BullMQ worker whose jobs make keyed writes. Arguments: Redis's URL, GitHub's and Slack's.
import { orThrow } from "@org/integration-core";
import { createGitHub } from "@org/integration-github";
import { redisOnce } from "@org/integration-redis";
import { createSlack } from "@org/integration-slack";
import { Worker } from "bullmq";
import { Redis } from "ioredis";

const [url, baseUrl, slackApiUrl] = process.argv.slice(2);
const policy = { timeoutMs: 3_000, once: { store: redisOnce(new Redis(url)), settleMs: 1_000 } };
// The token tells the server which process to kill.
const token = `dummy-${process.pid}`;
const github = createGitHub({ auth: token, baseUrl, policy });
const slack = createSlack({ token, slackApiUrl, policy });

async function work({ data: { text, diesAfter }, attemptsStarted }) {
  orThrow(
    await github.issues.createComment({ owner: "acme", repo: "web", issue_number: 1, body: text }, { once: text }),
  );
  orThrow(await slack.chat.postMessage({ channel: "C1", text }, { once: text }));
  if (diesAfter && attemptsStarted === 1) process.kill(process.pid, "SIGKILL");
}

const connection = new Redis(url, { maxRetriesPerRequest: null });
const worker = new Worker("jobs", work, {
  connection,
  concurrency: 4,
  lockDuration: 2_000,
  stalledInterval: 500,
  maxStalledCount: 100,
});
worker.on("error", console.error);
