import { ts } from "ts-morph";
import { calleeName } from "../syntax.js";

/** Tells Results and tasks by their members, which are the same in every copy and under every alias. */
export class Kinds {
  readonly checker: ts.TypeChecker;

  constructor(checker: ts.TypeChecker) {
    this.checker = checker;
  }

  #has(type: ts.Type | undefined, ...members: string[]): boolean {
    const parts = type?.isUnion() ? type.types : [type];
    return parts.some((part) => part && members.every((member) => part.getProperty(member)));
  }

  isTask(node: ts.Node): boolean {
    return this.#has(this.checker.getTypeAtLocation(node), "then", "mapRejected");
  }

  isResult(node: ts.Node): boolean {
    return this.#has(this.checker.getTypeAtLocation(node), "isErr", "mapErr");
  }

  /** A Result, or a task or promise of one. */
  givesResult(node: ts.Node): boolean {
    return this.#settlesAsResult(this.checker.getTypeAtLocation(node));
  }

  /** A list of such, or a promise of one. */
  givesResults(node: ts.Node): boolean {
    const list = this.checker.getAwaitedType(this.checker.getTypeAtLocation(node));
    return this.#settlesAsResult(list?.getNumberIndexType());
  }

  /** Whether the code around it is declared to take a Result. */
  expectsResult(node: ts.Expression): boolean {
    return this.#settlesAsResult(this.checker.getContextualType(node));
  }

  #settlesAsResult(type: ts.Type | undefined): boolean {
    return this.#has(type && this.checker.getAwaitedType(type), "isErr", "mapErr");
  }
}

/** Also under the name that `apply` gives it if its own is taken. */
export const isOrThrow = (name: string | undefined): boolean => name?.startsWith("orThrow") === true;

export const isArgumentOfOrThrow = ({ parent }: ts.Node): boolean =>
  ts.isCallExpression(parent) && isOrThrow(calleeName(parent));
