import { cutText } from "./one-line.js";
import { peek, peekText } from "./peek.js";

export interface ThrownSummary {
  readonly name: string;
  readonly message: string;
  readonly code?: string;
}

/** Name, message and code of any thrown value. The rest of an SDK's error holds tokens and request bodies. */
export function summarizeThrown(thrown: unknown, clean: (text: string) => string = cutText): ThrownSummary {
  const isPrimitive = Object(thrown) !== thrown;
  const code = peekText(thrown, "code");
  const message = isPrimitive ? String(thrown) : peek(thrown, "message");
  return {
    name: clean(peekText(thrown, "name") ?? typeof thrown),
    message: clean(typeof message === "string" ? message : "a value without a message was thrown"),
    ...(code === undefined ? {} : { code: clean(code) }),
  };
}
