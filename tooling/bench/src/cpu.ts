import { openCaller, startServer } from "./open-caller.js";
import { alternate, median, medianRatio, round } from "./stats.js";
import { SUBJECTS } from "./subjects.js";

// With less warm-up the compiler is still at work, which hides part of our cost.
const [WARM_UP_CALLS, CALLS, ROUNDS] = [10_000, 1_000, 7];
// The ratio varies by a tenth or more from one set of processes to the next, so one is not enough.
const [CPU_SETS, PEER_SETS] = [5, 3];

interface Figure {
  readonly microseconds: number;
  readonly ratio: number;
}

/** Compares each subject with the first, over several sets of fresh processes. Gives each subject's figures. */
async function compare(
  url: string,
  vendor: string,
  names: readonly string[],
  path: string,
  sets: number,
): Promise<Figure[][]> {
  const bySubject = names.map((): Figure[] => []);
  for (let set = 0; set < sets; set++) {
    const callers = await Promise.all(names.map((name) => openCaller(vendor, name, url)));
    await alternate(callers, 1, (caller) => caller.ask("run", WARM_UP_CALLS, path));
    const rounds = await alternate(callers, ROUNDS, (caller) => caller.ask<number>("run", CALLS, path));
    for (const caller of callers) caller[Symbol.dispose]();
    for (const [index, each] of rounds.entries()) {
      bySubject[index]?.push({
        microseconds: Math.round(median(each)),
        ratio: round(medianRatio(each, rounds[0] ?? [])),
      });
    }
  }
  return bySubject;
}

const middle = (figures: readonly Figure[] | undefined, field: keyof Figure): number =>
  median(figures?.map((figure) => figure[field]) ?? []);

/** Ours against the bare SDK, on success. */
export async function cpu(): Promise<void> {
  using server = await startServer("vendors");
  const rows = [];
  for (const [vendor, subjects] of Object.entries(SUBJECTS)) {
    const names = Object.keys(subjects).filter((name) => name.startsWith("ours"));
    const [bare, ...others] = await compare(server.url, vendor, ["bare SDK", ...names], "ok", CPU_SETS);
    for (const [index, ours] of others.entries()) {
      rows.push({
        vendor,
        subject: names[index],
        "bare µs": middle(bare, "microseconds"),
        ratio: middle(ours, "ratio"),
        "each set": ours.map(({ ratio }) => ratio).join(" "),
      });
    }
  }
  console.table(rows);
}

/** Every subject, on success and on a "not found". */
export async function peers(): Promise<void> {
  using server = await startServer("vendors");
  const rows = [];
  for (const [vendor, subjects] of Object.entries(SUBJECTS)) {
    const names = Object.keys(subjects);
    const ok = await compare(server.url, vendor, names, "ok", PEER_SETS);
    const missing = await compare(server.url, vendor, names, "missing", PEER_SETS);
    rows.push(
      ...names.map((subject, index) => ({
        vendor,
        subject,
        success: middle(ok[index], "ratio"),
        failure: middle(missing[index], "ratio"),
      })),
    );
  }
  console.table(rows);
}
