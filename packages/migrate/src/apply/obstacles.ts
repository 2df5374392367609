import { ts } from "ts-morph";
import { findingAt, type Finding } from "../finding.js";
import type { Service } from "../service.js";
import { descendants } from "../syntax.js";
import { sdkName, type Client } from "./clients.js";
import { annotationsOf, loopOver, madeBy, namedIn, optionsOf } from "./parts.js";

function isUnusedExport(holder: ts.Node, client: Client): boolean {
  const isDeclared = ts.isVariableDeclaration(holder) || ts.isFunctionDeclaration(holder);
  if (!isDeclared || !(ts.getCombinedModifierFlags(holder) & ts.ModifierFlags.Export)) return false;
  return [...client.holders].every((each) => each.getSourceFile() === holder.getSourceFile());
}

/** Why this client must stay the SDK's, if it must. */
export function obstacleTo(service: Service, client: Client): Finding | undefined {
  const { vendor, calls, holders } = client;
  const { checker } = service;
  const takesCallback = ({ call, path }: Client["calls"][number]): boolean =>
    !path.startsWith("paginate") &&
    call.arguments.some((each) => checker.getTypeAtLocation(each).getCallSignatures().length > 0);
  const isOwnName = (annotation: ts.Node): boolean =>
    descendants(annotation).some((each) => sdkName(checker, each, vendor));
  const [first] = holders;
  const [obstacle] = [
    ...client.obstacles,
    ...(madeBy(client).length === 0 && first ? [{ node: first, reason: "it is made elsewhere" }] : []),
    ...[...holders]
      .filter((each) => isUnusedExport(each, client))
      .map((node) => ({ node, reason: "it is exported to code outside this project" })),
    ...calls
      .filter(({ call, path }) => vendor.pages.test(path) && !loopOver(call))
      .map(({ call }) => ({ node: call, reason: "this listing is not read by a for await with a block" })),
    ...calls.filter(takesCallback).map(({ call }) => ({ node: call, reason: "the adapter takes no callback" })),
    ...annotationsOf(client)
      .filter((each) => !isOwnName(each))
      .map((node) => ({ node, reason: "its type goes by another name here" })),
    ...madeBy(client)
      .flatMap((made) => namedIn(optionsOf(client, made)))
      .flatMap(({ name }) =>
        name && vendor.lacking.test(name.getText())
          ? [{ node: name, reason: `the adapter has no option ${name.getText()}` }]
          : [],
      ),
  ];
  return obstacle && findingAt(obstacle.node, `This client was left alone: ${obstacle.reason}. ${vendor.advice}`);
}
