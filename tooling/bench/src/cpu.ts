import { openCaller, startServer } from "./open-caller.js";
import { alternate, median, medianRatio, round } from "./stats.js";
import { SUBJECTS } from "./subjects.js";

const [WARM_UP_CALLS, ROUNDS, CALLS] = [5_000, 5, 1_000];
// Two processes of the same code can differ by a tenth for their whole life, so one pair is not enough.
const PAIRS = 5;

interface Figure {
  readonly microseconds: number;
  readonly ratio: number;
}

/** Starts a fresh process for each subject, and compares each with the first. */
async function compare(url: string, vendor: string, names: readonly string[], path: string): Promise<Figure[]> {
  const callers = await Promise.all(names.map((name) => openCaller(vendor, name, url)));
  await alternate(callers, 1, (caller) => caller.ask("run", WARM_UP_CALLS, path));
  const figures = await alternate(callers, ROUNDS, (caller) => caller.ask("run", CALLS, path));
  for (const caller of callers) caller[Symbol.dispose]();
  return figures.map((each) => ({
    microseconds: Math.round(median(each)),
    ratio: round(medianRatio(each, figures[0] ?? [])),
  }));
}

/** Ours against the bare SDK, on success. */
export async function cpu(): Promise<void> {
  using server = await startServer("vendors");
  const rows = [];
  for (const vendor of Object.keys(SUBJECTS)) {
    const pairs: Figure[][] = [];
    while (pairs.length < PAIRS) pairs.push(await compare(server.url, vendor, ["bare SDK", "ours"], "ok"));
    const [bare, ours] = [0, 1].map((side) => median(pairs.map((pair) => pair[side]?.microseconds ?? NaN)));
    const ratios = pairs.map(([, figure]) => figure?.ratio ?? NaN).toSorted((a, b) => a - b);
    rows.push({ vendor, "bare µs": bare, "our µs": ours, ratio: median(ratios), "each pair": ratios.join(" ") });
  }
  console.table(rows);
}

/** Every subject, on success and on a "not found". */
export async function peers(): Promise<void> {
  using server = await startServer("vendors");
  const rows = [];
  for (const [vendor, subjects] of Object.entries(SUBJECTS)) {
    const names = Object.keys(subjects);
    const [ok, missing] = [
      await compare(server.url, vendor, names, "ok"),
      await compare(server.url, vendor, names, "missing"),
    ];
    rows.push(
      ...names.map((subject, index) => ({
        vendor,
        subject,
        success: ok[index]?.ratio,
        failure: missing[index]?.ratio,
      })),
    );
  }
  console.table(rows);
}
