import { inspect } from "node:util";
import { isInstance } from "true-myth/result";
// oxlint-disable-next-line import/no-unassigned-import -- it keeps vitest in the declaration file, which extends it
import "vitest";
import { expect } from "vitest";
import { isIntegrationError } from "./errors/is-integration-error.js";
import type { ErrorFields, ErrorKind } from "./errors/kinds.js";

declare module "vitest" {
  interface Matchers {
    /** The value is `Ok`. If `expected` is given the value must match it, as for `toMatchObject`. */
    toBeSuccess(expected?: unknown): void;
    /** The value is an `Err` of this kind, with these fields. */
    toFailWith<K extends ErrorKind>(kind: K, fields?: ErrorFields<K>): void;
  }
}

function asResult(received: unknown): { isOk: boolean; content: unknown; shown: string } {
  // Thrown, so that `.not` cannot pass on a task that nobody awaited.
  if (!isInstance(received))
    throw new TypeError(`Expected a Result, but got ${inspect(received, { depth: 0 })}. Did you await the call?`);
  const content = received.isOk ? received.value : received.error;
  const plain = isIntegrationError(content) ? content.toJSON() : content;
  return { isOk: received.isOk, content, shown: `${received.variant} ${inspect(plain, { depth: 4 })}` };
}

expect.extend({
  toBeSuccess(received: unknown, ...expected: unknown[]) {
    const { isOk, content, shown } = asResult(received);
    const matches =
      expected.length === 0 ||
      this.equals(content, expected[0], [
        ...this.customTesters,
        this.utils.iterableEquality,
        this.utils.subsetEquality,
      ]);
    const wanted = expected.length === 0 ? "a success" : `a success with ${inspect(expected[0], { depth: 4 })}`;
    return { pass: isOk && matches, message: () => `Expected ${this.isNot ? "not " : ""}${wanted}, but got ${shown}` };
  },
  toFailWith(received: unknown, kind: ErrorKind, fields: object = {}) {
    const { isOk, content, shown } = asResult(received);
    const has = ([name, value]: [string, unknown]): boolean =>
      this.equals(Reflect.get(Object(content), name), value, [
        ...this.customTesters,
        this.utils.iterableEquality,
        this.utils.subsetEquality,
      ]);
    const wanted = Object.keys(fields).length === 0 ? kind : `${kind} with ${inspect(fields, { depth: 4 })}`;
    return {
      pass: !isOk && Object.entries({ ...fields, kind }).every(has),
      message: () => `Expected ${this.isNot ? "not " : ""}${wanted}, but got ${shown}`,
    };
  },
});
