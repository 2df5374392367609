import { cpus } from "node:os";
import { burst } from "./burst.js";
import { cpu, peers } from "./cpu.js";
import { fleet } from "./fleet.js";
import { jobs } from "./jobs.js";
import { memory } from "./memory.js";
import { startup } from "./startup.js";
import { transfers } from "./transfers.js";
import { types } from "./types.js";

const BENCHMARKS: Readonly<Record<string, () => Promise<void>>> = {
  jobs,
  cpu,
  peers,
  burst,
  startup,
  types,
  memory,
  transfers,
  fleet,
};
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const name of chosen) {
  const run = BENCHMARKS[name];
  if (!run) throw new Error(`There is no benchmark "${name}". Choose from ${Object.keys(BENCHMARKS).join(", ")}.`);
  console.log(`\n${name}`);
  await run();
}
