import { ts } from "ts-morph";

/** Every node below `root`, but none below one that `enters` refuses. */
export function descendants(root: ts.Node, enters: (node: ts.Node) => boolean = () => true): ts.Node[] {
  const nodes = [root];
  for (const node of nodes) if (node === root || enters(node)) ts.forEachChild(node, (child) => void nodes.push(child));
  return nodes;
}

const isWrapper = (
  node: ts.Node,
): node is ts.ParenthesizedExpression | ts.NonNullExpression | ts.AsExpression | ts.SatisfiesExpression =>
  ts.isParenthesizedExpression(node) ||
  ts.isNonNullExpression(node) ||
  ts.isAsExpression(node) ||
  ts.isSatisfiesExpression(node);

/** Without brackets and type assertions. */
export function inner(node: ts.Node): ts.Node {
  return isWrapper(node) ? inner(node.expression) : node;
}

/** With the brackets and type assertions around it. */
export function outer(node: ts.Node): ts.Node {
  return isWrapper(node.parent) ? outer(node.parent) : node;
}

/** The last name of what is called: "c" for `a.b.c()`. */
export function calleeName({ expression }: ts.CallExpression): string | undefined {
  if (ts.isPropertyAccessExpression(expression)) return expression.name.text;
  return ts.isIdentifier(expression) ? expression.text : undefined;
}

/** The module that an import, or a `const … = require(…)`, names. */
export function importedModule(node: ts.Node): ts.StringLiteralLike | undefined {
  if (ts.isImportDeclaration(node))
    return ts.isStringLiteralLike(node.moduleSpecifier) ? node.moduleSpecifier : undefined;
  const value = ts.isVariableStatement(node) ? node.declarationList.declarations[0]?.initializer : undefined;
  const argument =
    value && ts.isCallExpression(value) && value.expression.getText() === "require" ? value.arguments[0] : undefined;
  return argument && ts.isStringLiteralLike(argument) ? argument : undefined;
}

export function symbolOf(checker: ts.TypeChecker, node: ts.Node): ts.Symbol | undefined {
  const isShorthand = ts.isShorthandPropertyAssignment(node.parent);
  const symbol = isShorthand
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node);
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** The uses of a declared name, within `scope`. */
export function usesOf(checker: ts.TypeChecker, name: ts.Identifier, scope: ts.Node): ts.Identifier[] {
  const symbol = symbolOf(checker, name);
  return descendants(scope)
    .filter(ts.isIdentifier)
    .filter((each) => each !== name && each.text === name.text && symbolOf(checker, each) === symbol);
}
