import type { Child } from "./child.js";
import { openCaller, startServer } from "./open-caller.js";
import { round } from "./stats.js";

const MiB = 2 ** 20;

/** The heap in bytes when the caller has made each of these numbers of calls. */
async function heapAt(caller: Child, marks: readonly number[]): Promise<number[]> {
  const heaps = [];
  for (const [index, mark] of marks.entries()) {
    await caller.ask("run", mark - (marks[index - 1] ?? 0), "ok");
    heaps.push(await caller.ask<number>("heap"));
  }
  return heaps;
}

export async function memory(): Promise<void> {
  using server = await startServer("vendors");
  const rows = [];
  for (const vendor of ["github", "slack", "s3"]) {
    using client = await openCaller(vendor, "ours", server.url);
    using pool = await openCaller(vendor, "tenants", server.url);
    const [[few = NaN, many = NaN], [filling = NaN, full = NaN, some = NaN, all = NaN]] = await Promise.all([
      heapAt(client, [20_000, 200_000]),
      heapAt(pool, [200, 1_000, 10_000, 100_000]),
    ]);
    rows.push({
      vendor,
      "MiB, 20k calls": round(few / MiB, 1),
      "200k calls": round(many / MiB, 1),
      "10k tenants": round(some / MiB, 1),
      "100k tenants": round(all / MiB, 1),
      "bytes a live tenant": Math.round((full - filling) / 800),
    });
  }
  console.table(rows);
}
