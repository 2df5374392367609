import { ts } from "ts-morph";
import { findingAt, type Finding } from "../finding.js";
import { calleeName, descendants, inner, usesOf } from "../syntax.js";
import type { Kinds } from "./kinds.js";

const FIX = "Test isErr or wrap it in orThrow(await …). If you mean to ignore it, write void.";
const DROPPED = `A Result is dropped, so its failure goes unseen. ${FIX}`;
const DROPPED_LIST =
  "These Results are dropped, so their failures go unseen. Use allAsync or traverse, and look at its Result.";
const TRUTHY = "A Result is truthy even when it is a failure. Test isOk.";
const LOGICAL = new Set([
  ts.SyntaxKind.AmpersandAmpersandToken,
  ts.SyntaxKind.BarBarToken,
  ts.SyntaxKind.QuestionQuestionToken,
  ts.SyntaxKind.CommaToken,
]);
/** These show the failure to a callback. */
const LOOKS = /^(inspectRejected|inspectErr|mapRejected|mapErr|orElse)$/;

/** The calls that a value may come from. */
function callsIn(given: ts.Node): ts.CallExpression[] {
  const node = inner(given);
  if (ts.isAwaitExpression(node)) return callsIn(node.expression);
  if (ts.isConditionalExpression(node)) return [...callsIn(node.whenTrue), ...callsIn(node.whenFalse)];
  if (ts.isBinaryExpression(node) && LOGICAL.has(node.operatorToken.kind)) return callsIn(node.right);
  return ts.isCallExpression(node) ? [node] : [];
}

/** An assertion or a test double may give its argument back. */
const isTestCall = (call: ts.CallExpression): boolean => /^(expect|vi|jest|sinon|assert)\b/.test(call.getText());

function droppedIn(kinds: Kinds, value: ts.Node): Finding[] {
  const awaited = ts.isAwaitExpression(value) && ts.isIdentifier(value.expression) ? value.expression : undefined;
  const isOnlyUse = (name: ts.Identifier): boolean => usesOf(kinds.checker, name, name.getSourceFile()).length <= 1;
  if (awaited && kinds.givesResult(awaited) && isOnlyUse(awaited)) return [findingAt(value, DROPPED)];
  return callsIn(value).flatMap((call) => {
    const name = calleeName(call) ?? "";
    if (LOOKS.test(name) || isTestCall(call)) return [];
    if (kinds.givesResult(call)) return [findingAt(value, DROPPED)];
    // Methods such as `sort` and `splice` give back a list that is still held.
    return kinds.givesResults(call) && !/^(sort|reverse|splice|fill)$/.test(name)
      ? [findingAt(value, DROPPED_LIST)]
      : [];
  });
}

/** Whether whoever calls this callback throws its value away, as `forEach` and `setTimeout` do. */
function isValueUnused({ checker }: Kinds, callback: ts.ArrowFunction | ts.FunctionExpression): boolean {
  const context = checker.getContextualType(callback);
  const signatures = context ? checker.getNonNullableType(context).getCallSignatures() : [];
  return signatures.length > 0 && signatures.every((each) => each.getReturnType().flags & ts.TypeFlags.Void);
}

function returnedBy({ body }: ts.ArrowFunction | ts.FunctionExpression): ts.Node[] {
  if (!ts.isBlock(body)) return [body];
  return descendants(body, (node) => !ts.isFunctionLike(node))
    .filter(ts.isReturnStatement)
    .flatMap(({ expression }) => expression ?? []);
}

function isNeverRead(kinds: Kinds, declaration: ts.VariableDeclaration): boolean {
  const isExported = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export;
  return (
    !isExported &&
    ts.isIdentifier(declaration.name) &&
    usesOf(kinds.checker, declaration.name, declaration.getSourceFile()).length === 0
  );
}

function conditionOf(node: ts.Node): ts.Node | undefined {
  if (ts.isIfStatement(node) || ts.isWhileStatement(node)) return node.expression;
  if (ts.isConditionalExpression(node)) return node.condition;
  return ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken
    ? node.operand
    : undefined;
}

/** A Result or a task that nothing looks at. */
export function dropped(kinds: Kinds, node: ts.Node): Finding[] {
  if (ts.isExpressionStatement(node)) return droppedIn(kinds, node.expression);
  if (ts.isVariableDeclaration(node) && node.initializer) {
    const findings = droppedIn(kinds, node.initializer);
    return findings.length > 0 && isNeverRead(kinds, node) ? findings : [];
  }
  if ((ts.isArrowFunction(node) || ts.isFunctionExpression(node)) && isValueUnused(kinds, node))
    return returnedBy(node).flatMap((value) => droppedIn(kinds, value));
  const condition = conditionOf(node);
  if (!condition || !kinds.isResult(condition)) return [];
  const type = kinds.checker.getTypeAtLocation(condition);
  const isAlwaysResult = !type.isUnion() || type.types.every((each) => each.getProperty("isErr"));
  return isAlwaysResult ? [findingAt(condition, TRUTHY)] : [];
}
