import { openCaller, startServer } from "./open-caller.js";
import type { Burst } from "./processes/caller.js";
import { SUBJECTS } from "./subjects.js";

const SIZES = [1_000, 10_000];
const GIVE_UP_MS = 120_000;
const CALLS_A_NAME = 5;

const SERVERS = [
  { limit: "GitHub, 100 at once", vendor: "github", perMinute: null },
  { limit: "GitHub, also 900 a minute", vendor: "github", perMinute: 900 },
  { limit: "Slack, 1 a second in a channel", vendor: "slack", perMinute: null },
];

/** All the calls start at once, in a fresh process against a fresh server. Those unfinished at the end count as failed. */
export async function burst(): Promise<void> {
  const rows = [];
  for (const { limit, vendor, perMinute } of SERVERS) {
    for (const subject of Object.keys(SUBJECTS[vendor] ?? {}).filter((name) => name !== "cockatiel")) {
      for (const calls of SIZES) {
        using server = await startServer("limited-vendors", perMinute);
        using caller = await openCaller(vendor, subject, server.url);
        const { ms, succeeded, cpuMs, addedBytes } = await caller.ask<Burst>("burst", calls, CALLS_A_NAME, GIVE_UP_MS);
        rows.push({
          limit,
          subject,
          calls,
          seconds: Number((ms / 1000).toFixed(1)),
          failed: calls - succeeded,
          refused: await server.ask<number>("refused"),
          "CPU s": Number((cpuMs / 1000).toFixed(1)),
          "added MiB": Math.round(addedBytes / 2 ** 20),
        });
      }
    }
  }
  console.table(rows);
}
