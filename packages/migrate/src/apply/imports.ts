import { ts } from "ts-morph";
import { descendants, importedModule } from "../syntax.js";
import { insert, newlineOf, removeItem, replace, type Edit } from "./edit.js";

const importsIn = (file: ts.SourceFile): ts.Statement[] => file.statements.filter(importedModule);

/** The imports that the edits need, and those that they leave unused. */
export class Imports {
  readonly #checker: ts.TypeChecker;
  /** By file and module, each specifier as it will be written. */
  readonly #added = new Map<ts.SourceFile, Map<string, Set<string>>>();
  readonly #dropped = new Set<ts.Node>();

  constructor(checker: ts.TypeChecker) {
    this.#checker = checker;
  }

  /** Gives the name to write at `place`. */
  add(place: ts.Node, module: string, name: string, isType = false): string {
    const file = place.getSourceFile();
    const isNamed = (node: ts.Node): boolean => ts.isIdentifier(node) && node.text === name;
    const mentions = (root: ts.Node): boolean => descendants(root).some(isNamed);
    if (importsIn(file).some((each) => importedModule(each)?.text === module && mentions(each))) return name;
    const local = file.text.includes(name) && mentions(file) ? `${name}_` : name;
    const renamed = this.#usesRequire(file) ? `${name}: ${local}` : `${name} as ${local}`;
    const modules = this.#added.get(file) ?? new Map<string, Set<string>>();
    modules.set(
      module,
      (modules.get(module) ?? new Set()).add((isType ? "type " : "") + (local === name ? name : renamed)),
    );
    this.#added.set(file, modules);
    return local;
  }

  /** Says that this use of an SDK's class is gone. */
  drop(use: ts.Node): void {
    this.#dropped.add(use);
  }

  edits(): Edit[] {
    return [...this.#added].flatMap(([file, modules]) => [this.#additions(file, modules), ...this.#removals(file)]);
  }

  #usesRequire(file: ts.SourceFile): boolean {
    return importsIn(file).length > 0 && !file.statements.some(ts.isImportDeclaration);
  }

  /** After the imports at the top, with their quotes and semicolons. */
  #additions(file: ts.SourceFile, modules: ReadonlyMap<string, ReadonlySet<string>>): Edit {
    const [first] = importsIn(file);
    const quote = (first && importedModule(first)?.getText()[0]) ?? '"';
    const semicolon = first && !first.getText().endsWith(";") ? "" : ";";
    const lines = [...modules.keys()].toSorted().map((module) => {
      const names = [...(modules.get(module) ?? [])].toSorted().join(", ");
      const from = quote + module + quote;
      const statement = this.#usesRequire(file)
        ? `const { ${names} } = require(${from})`
        : `import { ${names} } from ${from}`;
      return statement + semicolon + newlineOf(file);
    });
    const run = first ? file.statements.slice(file.statements.indexOf(first)) : [];
    const last = run.find((_each, index) => !run[index + 1] || !importedModule(run[index + 1] ?? file));
    const shebang = file.text.startsWith("#!") ? file.text.indexOf("\n") + 1 : 0;
    const lineEnd = last ? file.text.indexOf("\n", last.end) + 1 : shebang;
    // The next statement may be on the import's own line.
    const next = last && run[run.indexOf(last) + 1]?.getStart();
    return insert(file, Math.min(lineEnd || (last?.end ?? 0), next ?? Infinity), lines.join(""), -Infinity);
  }

  #removals(file: ts.SourceFile): Edit[] {
    const declarationOf = (node: ts.Node): ts.Node | undefined =>
      this.#checker.getSymbolAtLocation(node)?.declarations?.[0];
    const names = descendants(file).filter(ts.isIdentifier);
    const candidates = new Set(
      names.filter((name) => this.#dropped.has(name)).flatMap((name) => declarationOf(name) ?? []),
    );
    const isUsed = (specifier: ts.Node): boolean => {
      const local: string = Reflect.get(specifier, "name").text;
      return names.some((name) => name.text === local && name.parent !== specifier && !this.#dropped.has(name));
    };
    const unused = [...candidates].filter((specifier) => !isUsed(specifier));
    return unused.map((specifier) => {
      const statement = ts.findAncestor(specifier, ts.isStatement) ?? specifier;
      const siblings: readonly ts.Node[] = Reflect.get(specifier.parent, "elements");
      const hasDefault = ts.isImportDeclaration(statement) && statement.importClause?.name !== undefined;
      if (hasDefault || !siblings.every((each) => unused.includes(each))) return removeItem(specifier);
      const lineEnd = /^[ \t]*\r?\n/.exec(file.text.slice(statement.end, statement.end + 100))?.[0] ?? "";
      return replace(statement, "", statement.getStart(), statement.end + lineEnd.length);
    });
  }
}
