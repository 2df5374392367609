import { peek } from "../errors/peek.js";
import { summarizeThrown } from "../errors/summarize-thrown.js";
import { Halt, type Failure } from "./failure.js";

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
