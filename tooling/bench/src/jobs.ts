import { randomBytes } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@org/fault-server";
import { startChild } from "./child.js";
import { startServer } from "./open-caller.js";
import type { Cost } from "./processes/worker.js";
import { alternate, median, medianRatio, round } from "./stats.js";

const OBJECT_BYTES = 256 * 2 ** 20;
const ROUNDS = 5;

const each = (costs: readonly Cost[], field: keyof Cost): number[] => costs.map((cost) => cost[field]);

/** Whole jobs against a distant server, the SDK's way and ours. */
export async function jobs(): Promise<void> {
  using scratch = scratchFolder();
  const source = join(scratch.path, "object");
  writeFileSync(source, randomBytes(OBJECT_BYTES), { flush: true });
  using server = await startServer("distant-vendors", source);
  const rows = [];
  for (const job of ["download", "upload", "listing"]) {
    using first = startChild("worker");
    using second = startChild("worker");
    const workers = [
      { way: "theirs", child: first },
      { way: "ours", child: second },
    ];
    const [theirs = [], ours = []] = await alternate(workers, ROUNDS, ({ way, child }) =>
      child.ask<Cost>("run", job, way, server.url, source),
    );
    rows.push({
      job,
      "theirs, s": round(median(each(theirs, "ms")) / 1000),
      "ours, s": round(median(each(ours, "ms")) / 1000),
      "times as fast": round(medianRatio(each(theirs, "ms"), each(ours, "ms"))),
      "each round": ours.map(({ ms }, index) => round(Number(theirs[index]?.ms) / ms)).join(" "),
      "their CPU, s": round(median(each(theirs, "cpuMs")) / 1000),
      "our CPU, s": round(median(each(ours, "cpuMs")) / 1000),
    });
  }
  console.table(rows);
}
