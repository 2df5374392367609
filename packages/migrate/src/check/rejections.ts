import { ts } from "ts-morph";
import { findingAt, type Finding } from "../finding.js";
import { calleeName, descendants, inner, outer, usesOf } from "../syntax.js";
import { isArgumentOfOrThrow, isOrThrow, type Kinds } from "./kinds.js";

const NEVER = "a call resolves to a Result and never rejects";
const mayThrow = (node: ts.Node): boolean =>
  descendants(node).some((each) => ts.isThrowStatement(each) || (ts.isIdentifier(each) && isOrThrow(each.text)));

/** Whether it is a call's task, or a chain of `then` from one in which nothing turns a failure into a throw. */
function neverRejects(kinds: Kinds, given: ts.Node): boolean {
  const node = inner(given);
  if (kinds.givesResult(node) || (kinds.givesResults(node) && node.getText().startsWith("Promise.")))
    return !mayThrow(node) || kinds.isTask(node);
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return false;
  return (
    /^(then|finally)$/.test(calleeName(node) ?? "") &&
    !node.arguments.some(mayThrow) &&
    neverRejects(kinds, node.expression.expression)
  );
}

function inChain(
  kinds: Kinds,
  call: ts.CallExpression,
  { expression: subject, name }: ts.PropertyAccessExpression,
): string | undefined {
  const [first, second] = call.arguments;
  if (name.text === "catch" && neverRejects(kinds, subject))
    return `This catch does not run for a failure: ${NEVER}. Use recover, or test isErr.`;
  if (name.text === "finally" && kinds.isTask(subject))
    return "A task has no finally. Use try and finally around orThrow(await …).";
  if (name.text === "then" && first) {
    if (second && neverRejects(kinds, subject))
      return `This second callback does not run for a failure: ${NEVER}. Use match, or test isOk.`;
    const ignoresResult = ts.isFunctionLike(first) && first.parameters.length === 0;
    if (ignoresResult && kinds.givesResult(subject))
      return "This callback also runs after a failure. Take the Result and test isOk, or use map.";
  }
  const isOfPromise = subject.getText() === "Promise" && first !== undefined && kinds.givesResults(first);
  if (isOfPromise && name.text === "allSettled")
    return `Each of these is "fulfilled", even a failure: ${NEVER}. Use partitionAsync.`;
  if (isOfPromise && name.text === "any") return `This gives the first to settle, even a failure: ${NEVER}. Use or.`;
  return undefined;
}

/** Whether the Result of this `await` is tested, or made to throw. */
function isRead(kinds: Kinds, awaited: ts.Node, scope: ts.Node): boolean {
  const isLook = (node: ts.Node): boolean => {
    const { parent } = outer(node);
    if (ts.isPropertyAccessExpression(parent))
      return /^(is(Ok|Err)|match|variant|unwrapOr|unwrapOrElse|mapOr|mapOrElse)$/.test(parent.name.text);
    // A function that takes a Result knows what it is.
    const isPassed = ts.isCallExpression(parent) && ts.isExpression(node) && kinds.expectsResult(node);
    return isArgumentOfOrThrow(outer(node)) || ts.isVoidExpression(parent) || isPassed;
  };
  const { parent } = outer(awaited);
  const declared = ts.isVariableDeclaration(parent) ? parent.name : undefined;
  const target = ts.isBinaryExpression(parent) ? parent.left : declared;
  return target && ts.isIdentifier(target) ? usesOf(kinds.checker, target, scope).some(isLook) : isLook(awaited);
}

function inTry(kinds: Kinds, { tryBlock, parent }: ts.TryStatement): Finding[] {
  // An inner try with a catch is judged by itself.
  const enters = (node: ts.Node): boolean => !ts.isFunctionLike(node) && !(ts.isTryStatement(node) && node.catchClause);
  const isReturnedAsResult = (node: ts.Node): boolean =>
    ts.isReturnStatement(node.parent) && ts.isExpression(node) && kinds.expectsResult(node);
  return descendants(tryBlock, enters)
    .filter(ts.isAwaitExpression)
    .filter((node) => kinds.isResult(node) && !isRead(kinds, node, parent) && !isReturnedAsResult(node))
    .map((node) =>
      findingAt(
        node,
        `The catch does not run for this call's failure: ${NEVER}. Wrap it in orThrow(await …), or test isErr.`,
      ),
    );
}

/** Code that waits for a rejection which cannot come. */
export function rejections(kinds: Kinds, node: ts.Node): Finding[] {
  if (ts.isTryStatement(node) && node.catchClause) return inTry(kinds, node);
  if (ts.isPropertyAccessExpression(node) && node.name.text === "rejects" && ts.isCallExpression(node.expression)) {
    const [subject] = node.expression.arguments;
    return subject && kinds.isTask(subject)
      ? [findingAt(node.name, `This assertion cannot pass: ${NEVER}. Await it and test isErr.`)]
      : [];
  }
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return [];
  const message = inChain(kinds, node, node.expression);
  return message ? [findingAt(node.expression.name, message)] : [];
}
