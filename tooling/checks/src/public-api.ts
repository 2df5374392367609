import { join } from "node:path";
// TypeScript 7 has no API to call.
import ts from "typescript-5";
import { ROOT, type Published } from "./workspace.js";

/** Each entry's exported names, then every declaration of this package's that they reach. */
export function publicApi({ folder, name, exports }: Published): string {
  const dist = join(ROOT, folder, "dist");
  const entries = Object.entries(exports).flatMap(([path, target]) =>
    typeof target === "string" ? [] : [[join(name, path), join(ROOT, folder, target.types)] as const],
  );
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    { module: ts.ModuleKind.NodeNext, skipLibCheck: true, types: [] },
  );
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true });
  const reached = new Set<ts.Node>();

  function reach(symbol: ts.Symbol | undefined): void {
    const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const declaration of target?.declarations ?? []) {
      const statement = ts.findAncestor(
        declaration,
        (node) => node.parent !== undefined && ts.isSourceFile(node.parent),
      );
      if (statement?.getSourceFile().fileName.startsWith(dist)) reached.add(statement);
    }
  }

  function visit(node: ts.Node): void {
    if (node.kind === ts.SyntaxKind.AnyKeyword)
      throw new Error(`${node.getSourceFile().fileName} has "any" in a public type.`);
    if (ts.isIdentifier(node)) reach(checker.getSymbolAtLocation(node));
    ts.forEachChild(node, visit);
  }

  const names = entries.map(([entry, file]) => {
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    if (!source || !module) throw new Error(`${file} is not built.`);
    // What `export type *` passes on is the SDK's API, not ours.
    const own = checker
      .getExportsOfModule(module)
      .filter(({ declarations }) => declarations?.[0]?.getSourceFile() === source);
    own.forEach(reach);
    for (const statement of source.statements)
      if (ts.isModuleDeclaration(statement) || (ts.isExportDeclaration(statement) && !statement.exportClause))
        reached.add(statement);
    return `// ${entry}\n${own
      .map((symbol) => `//   ${symbol.name}\n`)
      .toSorted()
      .join("")}`;
  });
  for (const statement of reached) visit(statement);
  return `${names.join("")}\n${[...reached]
    .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
    .toSorted()
    .join("\n")}\n`;
}
