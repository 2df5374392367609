import { ts } from "ts-morph";
import { findingAt, type Finding } from "../finding.js";
import { descendants, outer } from "../syntax.js";
import { sdkName, type Client } from "./clients.js";
import { insert, newlineOf, removeItem, replace, wrap, type Edit } from "./edit.js";
import type { Imports } from "./imports.js";
import { annotationsOf, loopOver, madeBy, namedIn, optionsOf } from "./parts.js";

const CORE = "@org/integration-core";

/** The edits that move one client, and the notes that go with them. */
export class Rewrite {
  readonly edits: Edit[] = [];
  readonly notes: Finding[] = [];
  readonly #checker: ts.TypeChecker;
  readonly #imports: Imports;

  constructor(checker: ts.TypeChecker, imports: Imports) {
    this.#checker = checker;
    this.#imports = imports;
  }

  move(client: Client): void {
    const { vendor } = client;
    for (const made of madeBy(client)) this.#swap(client, made);
    for (const name of new Set(annotationsOf(client).flatMap((each) => descendants(each)))) {
      if (!sdkName(this.#checker, name, vendor)) continue;
      const isInstanceType =
        ts.isTypeQueryNode(name.parent) && name.parent.parent.getText().startsWith("InstanceType<");
      this.edits.push(
        replace(isInstanceType ? name.parent.parent : name, this.#imports.add(name, vendor.adapter, vendor.type, true)),
      );
      this.#imports.drop(name);
    }
    for (const { call, path } of client.calls) this.#call(call, vendor.pages.test(path));
    for (const stub of client.stubs)
      this.notes.push(
        findingAt(stub, "This method now gives a Result. Make its stub resolve to success(value) or failure(error)."),
      );
  }

  #swap(client: Client, made: ts.NewExpression): void {
    const { vendor } = client;
    const options = optionsOf(client, made);
    const create = this.#imports.add(made, vendor.adapter, vendor.create);
    this.edits.push(replace(made, create, made.getStart(), made.expression.end));
    this.#imports.drop(made.expression);
    const properties = namedIn(options);
    for (const property of properties.filter(({ name }) => name && vendor.replaced.test(name.getText()))) {
      this.edits.push(removeItem(property));
      this.notes.push(
        findingAt(
          property,
          `The option \`${property.getText().replace(/\s+/g, " ")}\` was removed. If you need it, set it in policy.`,
        ),
      );
    }
    const isPlain =
      options === undefined || (ts.isObjectLiteralExpression(options) && !properties.some(ts.isSpreadAssignment));
    if (options && !isPlain)
      this.notes.push(
        findingAt(options, "These options are made elsewhere. Move any that set retries or timeouts into policy."),
      );
    if (vendor.create === "createSlack") this.#token(made, options);
    const isAnonymous =
      vendor.create === "createGitHub" && isPlain && !properties.some(({ name }) => name?.getText() === "auth");
    const usual = isAnonymous ? "{ anonymous: true }" : "";
    if (!made.arguments?.length) this.edits.push(replace(made, `(${usual})`, made.expression.end));
    else if (isAnonymous && options)
      this.edits.push(
        insert(options, options.getStart() + 1, properties.length > 0 ? " anonymous: true," : " anonymous: true "),
      );
  }

  /** `(token, { … })` becomes `({ token, … })`. */
  #token(made: ts.NewExpression, options: ts.Expression | undefined): void {
    const token = made.arguments?.[0];
    if (!token) return;
    const open = token.getText() === "token" ? "{ " : "{ token: ";
    if (!options) {
      this.edits.push(...wrap(token, open, " }"));
      return;
    }
    this.edits.push(insert(token, token.getStart(), open));
    const brace = options.getStart();
    const hasSpace = options.getSourceFile().text[brace - 1] === " ";
    if (ts.isObjectLiteralExpression(options))
      this.edits.push(replace(options, "", hasSpace ? brace - 1 : brace, brace + 1));
    else this.edits.push(...wrap(options, "...", " }"));
  }

  #call(call: ts.CallExpression, givesPages: boolean): void {
    const orThrow = this.#imports.add(call, CORE, "orThrow");
    const loop = givesPages ? loopOver(call) : undefined;
    const { parent } = outer(call);
    if (loop) this.#unwrapPages(loop.variable, loop.body, orThrow);
    else if (ts.isOptionalChain(call))
      this.edits.push(...wrap(call, "Promise.resolve(", `).then((result) => result && ${orThrow}(result))`));
    else if (ts.isAwaitExpression(parent)) this.edits.push(...wrap(parent, `${orThrow}(`, ")"));
    // A real promise, since the old code may use `catch` or `finally`, or be declared to return one.
    else this.edits.push(...wrap(call, "Promise.resolve(", `).then(${orThrow})`));
  }

  #unwrapPages(variable: ts.VariableDeclaration, body: ts.Block, orThrow: string): void {
    const file = body.getSourceFile();
    let name = "pageResult";
    while (file.text.includes(name)) name += "_";
    const lead = body.statements[0]?.getFullText().match(/\n([ \t]*)/)?.[1];
    const space = lead === undefined ? " " : newlineOf(file) + lead;
    const keyword = variable.parent.flags & ts.NodeFlags.Const ? "const" : "let";
    this.edits.push(
      replace(variable, name),
      insert(body, body.getStart() + 1, `${space}${keyword} ${variable.getText()} = ${orThrow}(${name});`),
    );
  }
}
