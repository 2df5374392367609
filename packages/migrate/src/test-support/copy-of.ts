import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import { main } from "../main.js";

const HOME = fileURLToPath(new URL("../..", import.meta.url));

/** A copy of a fixture service, inside this package so that it finds the same dependencies. */
export function copyOf(fixture: string) {
  mkdirSync(join(HOME, ".generated"), { recursive: true });
  const path = mkdtempSync(join(HOME, ".generated", fixture));
  onTestFinished(() => rmSync(path, { recursive: true }));
  cpSync(join(HOME, "fixtures", fixture), path, { recursive: true });
  cpSync(join(HOME, "fixtures/tsconfig.json"), join(path, "tsconfig.json"));
  const read = (file: string) => readFileSync(join(path, file), "utf8");
  const run = (program: string, ...args: string[]) =>
    spawnSync(program, args, { cwd: path, encoding: "utf8" }).stdout.trim();
  return {
    path,
    read,
    migrate(...args: string[]) {
      const lines: string[] = [];
      const write = (line: string) => lines.push(line);
      return { exit: main([...args, "--project", path], { log: write, error: write }), lines };
    },
    /** What the compiler and the service's own test print. */
    test: () =>
      run(join(HOME, "../../node_modules/.bin/tsc")) +
      run(process.execPath, "--import", join(HOME, "../../tooling/config/loopback-only.js"), "out/test.js"),
    /** The lines of a file that end in `// mark: words`, as patterns of the findings that they are due. */
    marked: (file: string, mark: string) =>
      read(file)
        .split("\n")
        .flatMap((line, index) => {
          const words = line.split(`// ${mark}: `)[1];
          return words ? [new RegExp(`${file}:${index + 1}:\\d+ .*${words.replace("$", "\\$")}`)] : [];
        }),
  };
}
