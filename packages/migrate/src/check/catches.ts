import { ts } from "ts-morph";
import { findingAt, type Finding } from "../finding.js";
import type { Service } from "../service.js";
import { calleeName, descendants, inner, outer, symbolOf, usesOf } from "../syntax.js";
import type { Kinds } from "./kinds.js";

/** The SDKs' fields that our errors lack, with what to read in their place. `status` and `message` are on both. */
const FIELDS = new Map([
  ["$metadata", "error.status or error.requestId"],
  ["$response", "error.status or error.details"],
  ["$fault", "error.transient"],
  ["$retryable", "error.transient"],
  ["Code", "error.code"],
  ["response", "error.status, error.problems or error.details"],
  ["request", "error.operation"],
  ["errors", "error.problems or error.code"],
  ["headers", "error.requestId or error.retryAfterMs"],
  ["data", "error.code or error.details"],
  ["statusCode", "error.status"],
  ["retryAfter", "error.retryAfterMs"],
  ["original", "error.cause"],
]);
const SDK_PATH = /\/node_modules\/(@octokit|@slack|@aws-sdk|@smithy|octokit)\//;

function isFromSdk({ checker }: Kinds, node: ts.Node): boolean {
  return symbolOf(checker, node)?.declarations?.some((each) => SDK_PATH.test(each.getSourceFile().fileName)) ?? false;
}

function functionCalled(
  { checker }: Kinds,
  service: Service,
  call: ts.CallExpression,
): ts.SignatureDeclaration | undefined {
  const declaration = checker.getResolvedSignature(call)?.declaration;
  return declaration && !ts.isJSDocSignature(declaration) && service.owns(declaration) ? declaration : undefined;
}

/** Whether this code, or a function of the service's that it calls, makes one of our calls. */
function reachesAdapter(kinds: Kinds, service: Service, code: ts.Node): boolean {
  const bodies = new Set([code]);
  for (const body of bodies)
    for (const call of descendants(body).filter(ts.isCallExpression)) {
      if (kinds.isTask(call) || call.arguments.some((each) => kinds.isResult(each))) return true;
      const called = functionCalled(kinds, service, call);
      if (called) bodies.add(called);
    }
  return false;
}

/** What a value is compared with, by `===` or in a `switch`. */
function comparedWith(node: ts.Node): ts.Node[] {
  const { parent } = outer(node);
  if (ts.isSwitchStatement(parent))
    return parent.caseBlock.clauses.filter(ts.isCaseClause).map(({ expression }) => expression);
  if (ts.isCallExpression(parent) && calleeName(parent) === "includes") return descendants(parent.expression);
  return ts.isBinaryExpression(parent) && /^[!=]==?$/.test(parent.operatorToken.getText())
    ? [parent.left, parent.right]
    : [];
}

function hazardOf(kinds: Kinds, field: string, read: ts.Node): string | undefined {
  const ours = FIELDS.get(field);
  if (ours) return `This catch gets an IntegrationError, which has no ${field}. Read ${ours}.`;
  const others = comparedWith(read).filter((each) => each !== read);
  const words = others.filter(ts.isStringLiteralLike).map(({ text }) => text);
  if (field === "name" && words.some((word) => !/^(Integration|Type|Syntax|Range|Zod|Validation)?Error$/.test(word)))
    return 'This catch gets an error whose name is "IntegrationError". Test error.kind or error.code.';
  const isSdkCode =
    words.some((word) => word.startsWith("slack_webapi_")) || others.some((each) => isFromSdk(kinds, each));
  return field === "code" && isSdkCode
    ? "An IntegrationError's code is the vendor's, not the SDK's. Test error.kind."
    : undefined;
}

/** Follows a caught error through its aliases and into the service's own functions. */
function readsOf(kinds: Kinds, service: Service, caught: ts.BindingName): Finding[] {
  const findings: Finding[] = [];
  const report = (at: ts.Node, message: string | undefined): unknown =>
    message && findings.push(findingAt(at, message));
  const names = new Set([caught]);
  for (const name of names) {
    if (ts.isObjectBindingPattern(name))
      for (const element of name.elements)
        report(element, hazardOf(kinds, (element.propertyName ?? element.name).getText(), element));
    if (!ts.isIdentifier(name)) continue;
    for (const use of usesOf(kinds.checker, name, name.getSourceFile()).map(outer)) {
      const { parent } = use;
      if (ts.isPropertyAccessExpression(parent)) report(parent.name, hazardOf(kinds, parent.name.text, parent));
      if (ts.isElementAccessExpression(parent) && ts.isStringLiteralLike(parent.argumentExpression))
        report(parent, hazardOf(kinds, parent.argumentExpression.text, parent));
      if (
        ts.isBinaryExpression(parent) &&
        parent.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword &&
        isFromSdk(kinds, parent.right)
      )
        report(
          parent,
          `This catch gets an IntegrationError, never a ${parent.right.getText()}. Use isIntegrationError, and test error.kind.`,
        );
      if (ts.isVariableDeclaration(parent)) names.add(parent.name);
      if (!ts.isCallExpression(parent)) continue;
      const parameter = functionCalled(kinds, service, parent)?.parameters[
        parent.arguments.findIndex((each) => each === use)
      ];
      if (parameter) names.add(parameter.name);
    }
  }
  return findings;
}

function handlerOf(kinds: Kinds, node: ts.Node): [guarded: ts.Node, caught: ts.BindingName | undefined] | undefined {
  if (ts.isTryStatement(node)) return [node.tryBlock, node.catchClause?.variableDeclaration?.name];
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return undefined;
  const callback = node.arguments[["catch", "then"].indexOf(node.expression.name.text)];
  const declaration = callback && kinds.checker.getTypeAtLocation(inner(callback)).getCallSignatures()[0]?.declaration;
  return declaration && !ts.isJSDocSignature(declaration)
    ? [node.expression.expression, declaration.parameters[0]?.name]
    : undefined;
}

/** A catch around our calls that still expects an SDK's error. */
export function catches(kinds: Kinds, service: Service, node: ts.Node): Finding[] {
  const [guarded, caught] = handlerOf(kinds, node) ?? [];
  const findings = caught && service.owns(caught) ? readsOf(kinds, service, caught) : [];
  return guarded && findings.length > 0 && reachesAdapter(kinds, service, guarded) ? findings : [];
}
