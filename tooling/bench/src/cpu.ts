import { openCaller, startServer } from "./open-caller.js";
import { alternate, median, medianRatio, round } from "./stats.js";
import { SUBJECTS } from "./subjects.js";

const [WARM_UP_CALLS, CALLS] = [5_000, 1_000];
// The ratio varies by a tenth or more from one set of processes to the next, so one is not enough.
const [CPU_REPEATS, PEER_REPEATS] = [5, 3];

interface Figure {
  readonly microseconds: number;
  readonly ratio: number;
}

/** Compares each subject with the first, over `repeats` sets of fresh processes and as many rounds. Gives each subject's figures. */
async function compare(
  url: string,
  vendor: string,
  names: readonly string[],
  path: string,
  repeats: number,
): Promise<Figure[][]> {
  const bySubject = names.map((): Figure[] => []);
  for (let set = 0; set < repeats; set++) {
    const callers = await Promise.all(names.map((name) => openCaller(vendor, name, url)));
    await alternate(callers, 1, (caller) => caller.ask("run", WARM_UP_CALLS, path));
    const rounds = await alternate(callers, repeats, (caller) => caller.ask<number>("run", CALLS, path));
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
    const [bare, ...others] = await compare(server.url, vendor, ["bare SDK", ...names], "ok", CPU_REPEATS);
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
    const ok = await compare(server.url, vendor, names, "ok", PEER_REPEATS);
    const missing = await compare(server.url, vendor, names, "missing", PEER_REPEATS);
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
