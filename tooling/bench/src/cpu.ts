import { openCaller, startServer } from "./open-caller.js";
import { alternate, median, medianRatio, round } from "./stats.js";
import { SUBJECTS } from "./subjects.js";

const [WARM_UP_CALLS, ROUNDS, CALLS] = [4_000, 21, 500];

export async function cpu(): Promise<void> {
  using server = await startServer("vendors");
  const rows = [];
  for (const [vendor, subjects] of Object.entries(SUBJECTS)) {
    const names = Object.keys(subjects);
    const callers = await Promise.all(names.map((name) => openCaller(vendor, name, server.url)));
    for (const path of ["ok", "missing"]) {
      await alternate(callers, 1, (caller) => caller.ask("run", WARM_UP_CALLS, path));
      const figures = await alternate(callers, ROUNDS, (caller) => caller.ask("run", CALLS, path));
      rows.push(
        ...figures.map((each, index) => ({
          vendor,
          path,
          subject: names[index],
          "µs of CPU": Math.round(median(each)),
          ratio: round(medianRatio(each, figures[0] ?? [])),
        })),
      );
    }
    for (const caller of callers) caller[Symbol.dispose]();
  }
  console.table(rows);
}
