import { Halt, type Failure } from "./failure.js";
import { peek, peekText } from "./peek.js";
import { summarizeThrown } from "./summarize-thrown.js";

/** The failure that a `Halt` carries, or `undefined` for any other throw. */
export function haltedWith(thrown: unknown): Failure | undefined {
  try {
    return thrown instanceof Halt ? thrown.failure : undefined;
  } catch {
    // `instanceof` throws for a revoked proxy.
    return undefined;
  }
}

// SDK errors keep the request, and with it the credential.
const holdsRequest = (thrown: unknown): boolean =>
  ["request", "$metadata", "$response", "response", "original"].some((key) => peek(thrown, key));

/** The failure for any throw. `source` says where it came from, such as "the source stream failed". */
export function failureOf(thrown: unknown, source = "unexpected throw"): Failure {
  return (
    haltedWith(thrown) ?? {
      kind: "UnexpectedException",
      message: `${source}: ${summarizeThrown(thrown, String).message}`,
      ...(holdsRequest(thrown) ? { sdkError: thrown } : { cause: thrown }),
    }
  );
}

const UNENCODABLE: readonly (readonly [RegExp, string])[] = [
  [/^URI malformed/, "a text that holds half of a character, as cutting an emoji in two leaves"],
  [/^Converting circular structure|^Maximum call stack/, "an object that holds itself"],
  [/serialize a BigInt/, "a BigInt, which has no JSON"],
];

/** Reads a throw from an SDK that could not encode the arguments. */
export function unencodable(thrown: unknown): Failure | undefined {
  const what = UNENCODABLE.find(([pattern]) => pattern.test(peekText(thrown, "message") ?? ""))?.[1];
  return what === undefined ? undefined : { kind: "InvalidRequest", message: `the arguments have ${what}.` };
}
