import { ts } from "ts-morph";
import type { Client } from "./clients.js";

export const optionsOf = ({ vendor }: Client, made: ts.NewExpression): ts.Expression | undefined =>
  made.arguments?.[vendor.create === "createSlack" ? 1 : 0];
export const namedIn = (options: ts.Node | undefined): ts.ObjectLiteralElementLike[] =>
  options && ts.isObjectLiteralExpression(options) ? [...options.properties] : [];
export const madeBy = ({ holders }: Client): ts.NewExpression[] => [...holders].filter(ts.isNewExpression);
export const annotationsOf = ({ holders }: Client): ts.Node[] =>
  [...holders].flatMap((holder) => Reflect.get(holder, "type") ?? []);

/** The loop that reads a listing, if its pages can be unwrapped at the top of its body. */
export function loopOver(call: ts.CallExpression): { variable: ts.VariableDeclaration; body: ts.Block } | undefined {
  const { parent } = call;
  if (
    !ts.isForOfStatement(parent) ||
    !ts.isBlock(parent.statement) ||
    !ts.isVariableDeclarationList(parent.initializer)
  )
    return undefined;
  const [variable] = parent.initializer.declarations;
  return variable && { variable, body: parent.statement };
}
