import { isUtf8 } from "node:buffer";
import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { Project, ts } from "ts-morph";
import { shown } from "./finding.js";
import { descendants, importedModule } from "./syntax.js";

const BOM = "\uFEFF";

/** The user's code, as our own compiler reads it. Nothing is written until `save`. */
export class Service {
  readonly #project: Project;
  readonly #paths: readonly string[];
  readonly #owned: ReadonlySet<string>;

  constructor(given: string) {
    const config = existsSync(given) && statSync(given).isDirectory() ? join(given, "tsconfig.json") : given;
    if (!existsSync(config))
      throw new Error(`There is no ${config}. Run this beside your tsconfig.json, or pass --project.`);
    // Without strict null checks the compiler cannot tell the two sides of a Result apart.
    this.#project = new Project({ tsConfigFilePath: resolve(config), compilerOptions: { strictNullChecks: true } });
    this.#paths = this.#project
      .getSourceFiles()
      .filter((file) => !file.isDeclarationFile() && !file.isInNodeModules() && file.getExtension() !== ".json")
      .map((file) => file.getFilePath());
    this.#owned = new Set(this.#paths);
    // Read as UTF-8, such a file would seem to have no code.
    const wide = this.files.find(({ text }) => text.slice(0, 8).includes("\0"));
    if (wide) throw new Error(`${shown(wide.fileName)} is UTF-16. Save it as UTF-8.`);
    if (this.#paths.length === 0)
      throw new Error(`${config} includes no source file. If it only has references, pass each with --project.`);
  }

  get checker(): ts.TypeChecker {
    return this.#project.getProgram().compilerObject.getTypeChecker();
  }

  get files(): ts.SourceFile[] {
    return this.#paths.map((path) => this.fileAt(path));
  }

  errors(): ts.Diagnostic[] {
    const program = this.#project.getProgram().compilerObject;
    return this.files.flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ]);
  }

  fileAt(path: string): ts.SourceFile {
    return this.#project.getSourceFileOrThrow(path).compilerNode;
  }

  owns(node: ts.Node): boolean {
    return this.#owned.has(node.getSourceFile().fileName);
  }

  /** Every node of the user's files. */
  nodes(): ts.Node[] {
    return this.files.flatMap((file) => descendants(file));
  }

  /** The first import of such a module that has no types. Everything from it would be `any`, and pass unseen. */
  unresolved(names: RegExp): string | undefined {
    const { checker } = this;
    const isUnresolved = (specifier: ts.StringLiteralLike): boolean =>
      ts.isImportDeclaration(specifier.parent) &&
      specifier.parent.importClause !== undefined &&
      !checker.getSymbolAtLocation(specifier);
    return this.files
      .flatMap((file) => file.statements.flatMap((statement) => importedModule(statement) ?? []))
      .find((specifier) => names.test(specifier.text) && isUnresolved(specifier))?.text;
  }

  replace(path: string, text: string): void {
    if (!isUtf8(readFileSync(path)))
      throw new Error(`${shown(path)} is not UTF-8, so editing it would damage it. Nothing was changed.`);
    this.#project.createSourceFile(path, text, { overwrite: true });
  }

  save(paths: readonly string[]): void {
    for (const path of paths) {
      const mark = readFileSync(path, "utf8").startsWith(BOM) ? BOM : "";
      writeFileSync(path, mark + this.fileAt(path).text);
    }
  }
}
