import { ts } from "ts-morph";
import type { Service } from "../service.js";
import { calleeName, descendants, importedModule, outer, symbolOf } from "../syntax.js";
import { vendorOf, type Vendor } from "./vendors.js";

/** Everything that one SDK client flows through: its `new`, and the variables, parameters and functions that pass it on. */
export interface Client {
  readonly vendor: Vendor;
  readonly holders: Set<ts.Node>;
  readonly calls: { readonly call: ts.CallExpression; readonly path: string }[];
  readonly stubs: ts.Node[];
  /** Why it must stay the SDK's. */
  readonly obstacles: { readonly node: ts.Node; readonly reason: string }[];
}

const STUBBERS = /^(stub|spy|spyOn|method|mocked|replace)$/;
const ASSIGNS = new Set([
  ts.SyntaxKind.EqualsToken,
  ts.SyntaxKind.QuestionQuestionEqualsToken,
  ts.SyntaxKind.BarBarEqualsToken,
]);
const CHOOSES = new Set([ts.SyntaxKind.QuestionQuestionToken, ts.SyntaxKind.BarBarToken]);

/** The class's name where it was imported from the SDK itself, and not from a framework or by way of `plugin`. */
export function sdkName(checker: ts.TypeChecker, node: ts.Node, vendor: Vendor): ts.Node | undefined {
  const specifier = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node)?.declarations?.[0] : undefined;
  if (!specifier || !(ts.isImportSpecifier(specifier) || ts.isBindingElement(specifier))) return undefined;
  const statement = ts.findAncestor(specifier, ts.isStatement);
  const isClass = vendor.classes.includes((specifier.propertyName ?? specifier.name).getText());
  return isClass && statement && importedModule(statement)?.text === vendor.sdk ? specifier : undefined;
}

function isValue(node: ts.Node): boolean {
  const { parent } = node;
  if (
    ts.isNewExpression(node) ||
    ts.isCallExpression(node) ||
    ts.isPropertyAccessExpression(node) ||
    ts.isElementAccessExpression(node) ||
    ts.isAwaitExpression(node)
  )
    return true;
  if (
    !ts.isIdentifier(node) ||
    ts.findAncestor(node, (each) => ts.isTypeNode(each) || ts.isImportDeclaration(each) || ts.isExportDeclaration(each))
  )
    return false;
  const isName = Reflect.get(parent, "name") === node || Reflect.get(parent, "propertyName") === node;
  return !isName || ts.isShorthandPropertyAssignment(parent);
}

/** Follows each client through the service. */
class Flow {
  readonly #service: Service;
  readonly #checker: ts.TypeChecker;
  readonly #clients = new Map<ts.Node, Client>();

  constructor(service: Service) {
    this.#service = service;
    this.#checker = service.checker;
  }

  all(): Client[] {
    for (const node of this.#service.nodes()) {
      const isBinding = ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent);
      if (!isBinding && !isValue(node)) continue;
      const vendor = this.#vendorAt(node);
      if (!vendor) continue;
      if (isBinding)
        this.#join(
          vendor,
          node,
          this.#member(node.parent, (node.propertyName ?? node.name).getText()),
          node,
          "it comes from other code",
        );
      else this.#follow(vendor, node);
    }
    return [...new Set(this.#clients.values())];
  }

  /** An async factory's promise counts as the client. */
  #vendorAt(node: ts.Node): Vendor | undefined {
    const type = this.#checker.getTypeAtLocation(node);
    return vendorOf(this.#checker, this.#checker.getAwaitedType(type) ?? type);
  }

  #clientOf(vendor: Vendor, holder: ts.Node): Client {
    const client = this.#clients.get(holder) ?? {
      vendor,
      holders: new Set([holder]),
      calls: [],
      stubs: [],
      obstacles: [],
    };
    this.#clients.set(holder, client);
    return client;
  }

  /** Says that `holder` and `other` hold the same client. If `other` is not the service's own, that is an obstacle. */
  #join(vendor: Vendor, holder: ts.Node, other: ts.Node | undefined, node: ts.Node, reason: string): void {
    const client = this.#clientOf(vendor, holder);
    if (!other || !this.#service.owns(other) || !this.#holdsClient(other)) {
      client.obstacles.push({ node, reason });
      return;
    }
    const joined = this.#clientOf(vendor, other);
    if (joined === client) return;
    client.calls.push(...joined.calls);
    client.stubs.push(...joined.stubs);
    client.obstacles.push(...joined.obstacles);
    for (const each of joined.holders) {
      client.holders.add(each);
      this.#clients.set(each, client);
    }
  }

  /** False where the type is lost, as in an `any`, since calls through it could not be found. */
  #holdsClient(holder: ts.Node): boolean {
    if (!ts.isFunctionLike(holder)) return this.#vendorAt(holder) !== undefined;
    const returned = this.#checker.getSignatureFromDeclaration(holder)?.getReturnType();
    return (
      returned !== undefined &&
      vendorOf(this.#checker, this.#checker.getAwaitedType(returned) ?? returned) !== undefined
    );
  }

  #member(of: ts.Node, name: string): ts.Node | undefined {
    return this.#checker.getTypeAtLocation(of).getProperty(name)?.declarations?.[0];
  }

  #declarationOf(node: ts.Node): ts.Node | undefined {
    if (ts.isAwaitExpression(node)) return node.expression;
    if (ts.isCallExpression(node)) return this.#checker.getResolvedSignature(node)?.declaration;
    const declaration = symbolOf(this.#checker, node)?.declarations?.[0];
    return declaration && ts.isExportAssignment(declaration) ? declaration.expression : declaration;
  }

  #follow(vendor: Vendor, node: ts.Node): void {
    if (!ts.isNewExpression(node))
      this.#join(vendor, node, this.#declarationOf(node), node, "it comes from other code");
    else if (!sdkName(this.#checker, node.expression, vendor))
      this.#join(vendor, node, undefined, node, "it is not made by the SDK's own class");
    const value = outer(node);
    const { parent } = value;
    if (ts.isPropertyAccessExpression(parent)) this.#use(this.#clientOf(vendor, node), value);
    else this.#join(vendor, node, this.#destinationOf(node, value), node, "it is handed to other code");
  }

  /** The holder that a value goes to. One that is only tested goes to itself. */
  #destinationOf(node: ts.Node, value: ts.Node): ts.Node | undefined {
    const { parent } = value;
    const isCast = descendants(value, (each) => each !== node).some(ts.isAsExpression);
    if (isCast) return undefined;
    if (
      ts.isVariableDeclaration(parent) ||
      ts.isParameter(parent) ||
      ts.isPropertyDeclaration(parent) ||
      ts.isBindingElement(parent)
    )
      return ts.isObjectBindingPattern(parent.name) ? undefined : parent;
    if (ts.isAwaitExpression(parent)) return parent;
    if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent))
      return this.#ownFunction(ts.findAncestor(parent, ts.isFunctionLike));
    if (ts.isCallExpression(parent) || ts.isNewExpression(parent))
      return this.#checker.getResolvedSignature(parent)?.parameters[
        parent.arguments?.findIndex((each) => each === value) ?? -1
      ]?.valueDeclaration;
    if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent)) return this.#propertyFor(parent);
    if (ts.isBinaryExpression(parent)) return this.#operandFor(node, value, parent);
    if (ts.isConditionalExpression(parent) && parent.condition !== value)
      return this.#destinationOf(parent, outer(parent));
    const isTested =
      ts.isIfStatement(parent) || ts.isPrefixUnaryExpression(parent) || ts.isConditionalExpression(parent);
    return isTested || ts.isExpressionStatement(parent) || ts.isExportAssignment(parent) ? node : undefined;
  }

  /** A callback's value goes to whoever calls it. */
  #ownFunction(declaration: ts.SignatureDeclaration | undefined): ts.Node | undefined {
    return declaration && ts.isExpression(declaration) && this.#checker.getContextualType(declaration)
      ? undefined
      : declaration;
  }

  #propertyFor(property: ts.PropertyAssignment | ts.ShorthandPropertyAssignment): ts.Node | undefined {
    const context = this.#checker.getContextualType(property.parent);
    const declared =
      context && this.#checker.getNonNullableType(context).getProperty(property.name.getText())?.declarations?.[0];
    const isPassedOn = ts.isCallExpression(property.parent.parent) || ts.isNewExpression(property.parent.parent);
    if (declared && !(declared === property && isPassedOn)) return declared;
    return context ? undefined : property;
  }

  #operandFor(node: ts.Node, value: ts.Node, binary: ts.BinaryExpression): ts.Node | undefined {
    const { kind } = binary.operatorToken;
    if (CHOOSES.has(kind)) return this.#destinationOf(binary, outer(binary));
    if (!ASSIGNS.has(kind)) return kind === ts.SyntaxKind.InstanceOfKeyword ? undefined : node;
    if (binary.right === value) return this.#declarationOf(binary.left);
    // The assignment's own value is the client too, as in `return (client ??= new …)`.
    return ts.isExpressionStatement(outer(binary).parent) ? node : this.#destinationOf(binary, outer(binary));
  }

  #use(client: Client, value: ts.Node): void {
    const { vendor } = client;
    const names: string[] = [];
    let end = value;
    while (ts.isPropertyAccessExpression(end.parent)) {
      names.push(end.parent.name.text);
      end = end.parent;
    }
    const path = names.join(".");
    const call = ts.isCallExpression(end.parent) ? end.parent : undefined;
    if (call && call.expression !== end) {
      const callee = calleeName(call) ?? "";
      if (/^(paginate|iterator)$/.test(callee)) return;
      if (STUBBERS.test(callee)) client.stubs.push(end);
      else client.obstacles.push({ node: end, reason: `its ${path} is handed to other code` });
    } else if (!call || !(vendor.calls.test(path) || vendor.pages.test(path) || vendor.plain.test(path)))
      client.obstacles.push({ node: end, reason: `the adapter has no ${path} to use in this way` });
    else if (!vendor.plain.test(path)) client.calls.push({ call, path });
  }
}

export const findClients = (service: Service): Client[] => new Flow(service).all();
