import { setTimeout as sleep } from "node:timers/promises";
import { seededRandom } from "@org/fault-server";
import { orThrow } from "@org/integration-core";
import { createGitHub } from "@org/integration-github";
import { createSlack } from "@org/integration-slack";
import { expect, test } from "vitest";
import { stateful } from "./test-support/stateful.js";
import { times } from "./test-support/vendors.js";

const PLACES = 100;
const SHA = "a".repeat(40);
const policy = { retry: { baseDelayMs: 1 }, once: { settleMs: 1_000 } };
const OUTAGE = { status: 502, body: "Bad gateway" };

/** Each seeds its mock, and gives a write and the texts of all that was written. */
const VENDORS = {
  github({ github: mock, baseUrl }) {
    const repoAt = (index) => ({ owner: "acme", repo: `r${index % PLACES}` });
    const seed = (fields) =>
      mock.seed({ repos: times(PLACES, (index) => ({ owner: "acme", name: `r${index}`, ...fields })) });
    seed({ branches: ["base"] });
    seed({
      commits: [{ message: "Change", sha: SHA, files: { a: "a" } }],
      pulls: [{ title: "Pull", head: "main", base: "base" }],
    });
    const github = createGitHub({ auth: "dummy", baseUrl, policy });
    const writes = [
      (repo, body, options) => github.issues.create({ ...repo, title: "Issue", body }, options),
      (repo, body, options) => github.issues.createComment({ ...repo, issue_number: 1, body }, options),
      (repo, body, options) => github.pulls.createReview({ ...repo, pull_number: 1, event: "COMMENT", body }, options),
      (repo, body, options) =>
        github.pulls.createReviewComment(
          { ...repo, pull_number: 1, commit_id: SHA, path: "a", line: 1, body },
          options,
        ),
    ];
    const lists = [
      github.issues.listForRepo,
      github.issues.listComments,
      github.pulls.listReviews,
      github.pulls.listReviewComments,
    ];
    return {
      write: (index, text, options) => writes[Math.floor(index / PLACES) % 4](repoAt(index), text, options),
      read: async (place) => {
        const all = await Promise.all(
          lists.map((list) => github.paginate(list, { ...repoAt(place), issue_number: 1, pull_number: 1 })),
        );
        return all.flatMap((items) => orThrow(items).map(({ body }) => body?.split("\n")[0]));
      },
    };
  },
  slack({ slack: mock, slackApiUrl }) {
    const ts = "1700000000.000100";
    mock.seed({
      channels: times(PLACES, (index) => ({ id: `C${index}`, name: `c${index}`, messages: [{ ts, text: "" }] })),
    });
    const slack = createSlack({ token: "dummy", slackApiUrl, policy });
    return {
      write: (index, text, options) =>
        slack.chat.postMessage(
          { channel: `C${index % PLACES}`, text, ...(index % 3 === 0 && { thread_ts: ts }) },
          options,
        ),
      read: async (place) => {
        const channel = `C${place}`;
        const pages = [
          await slack.conversations.history({ channel }),
          await slack.conversations.replies({ channel, ts }),
        ];
        return pages.flatMap((page) => orThrow(page).messages.map(({ text }) => text));
      },
    };
  },
};

/** Repeats each write until it is Ok, with 30% of all requests meeting a fault. Gives how often each was written. */
async function countsAfter(vendor, writes, isKeyed) {
  let draws = 0;
  const random = () => seededRandom(vendor, draws++);
  const landing = [];
  let faultRate = 0.3;
  using server = await stateful(async ({ isWrite }, apply) => {
    if (random() >= faultRate) return apply();
    const fault = random() < 0.5 ? { fault: "reset" } : OUTAGE;
    const when = random();
    if (isWrite && when < 0.5) await apply();
    else if (isWrite && when < 0.8) landing.push(sleep(100 * when).then(apply));
    return fault;
  });
  const { write, read } = VENDORS[vendor](server);

  async function untilOk(index) {
    const text = `write ${index}`;
    for (;;) {
      const result = await write(index, text, isKeyed ? { once: text } : {});
      if (result.isOk) return;
      if (!result.error.transient) throw result.error;
    }
  }
  const queue = times(writes, (index) => index).values();
  const work = async () => {
    // With a key, every fifth is delivered to two callers at once.
    for (const index of queue) await Promise.all(times(isKeyed && index % 5 === 0 ? 2 : 1, () => untilOk(index)));
  };
  await Promise.all(times(50, work));
  await Promise.all(landing);

  faultRate = 0;
  const counts = times(writes, () => 0);
  for (const text of (await Promise.all(times(PLACES, read))).flat())
    if (text?.startsWith("write ")) counts[Number(text.slice(6))]++;
  return counts;
}

test.each(["github", "slack"])(
  "%s: each of 2,000 keyed writes exists exactly once, at 30% faults",
  async (vendor) => {
    expect(await countsAfter(vendor, 2_000, true)).toEqual(times(2_000, () => 1));
  },
  240_000,
);

test.each(["github", "slack"])(
  "%s: the same writes without a key are duplicated",
  async (vendor) => {
    expect((await countsAfter(vendor, 2_000, false)).filter((count) => count > 1).length).toBeGreaterThan(200);
  },
  240_000,
);
