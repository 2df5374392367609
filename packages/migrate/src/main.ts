import { parseArgs } from "node:util";
import { apply } from "./apply/apply.js";
import { check } from "./check/check.js";
import { format, shown } from "./finding.js";
import { Service } from "./service.js";

const USAGE = `Usage: integration-migrate check [--project tsconfig.json]
       integration-migrate apply [--dry-run] [--project tsconfig.json]`;

const OPTIONS = {
  project: { type: "string", short: "p" },
  "dry-run": { type: "boolean" },
  help: { type: "boolean", short: "h" },
} as const;

type Output = Pick<Console, "log" | "error">;

function runCheck(service: Service, { log }: Output): number {
  const findings = check(service);
  for (const finding of findings) log(format(finding));
  log(`Hazards: ${findings.length}. Files checked: ${service.files.length}.`);
  return findings.length > 0 ? 1 : 0;
}

function runApply(service: Service, isDry: boolean, { log }: Output): number {
  const { changed, left } = apply(service);
  if (!isDry) service.save(changed);
  for (const path of changed) log(`${isDry ? "Would change" : "Changed"} ${shown(path)}`);
  if (changed.length === 0) log("Nothing to change.");
  log(left.length > 0 ? "\nThese need a person:" : "Nothing needs a person.");
  for (const finding of left) log(format(finding));
  return 0;
}

/** Gives the exit code: 1 if `check` found a hazard, 2 if it could not run. */
export function main(args: string[], output: Output): number {
  try {
    const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
    const [command, extra] = positionals;
    if (values.help) {
      output.log(USAGE);
      return 0;
    }
    if ((command !== "check" && command !== "apply") || extra !== undefined) throw new Error(USAGE);
    const service = new Service(values.project ?? ".");
    return command === "check" ? runCheck(service, output) : runApply(service, values["dry-run"] === true, output);
  } catch (thrown) {
    output.error(thrown instanceof Error ? thrown.message : String(thrown));
    return 2;
  }
}
