import { checkUnread, Halt, invalidInput, isStream, readToken, type Input } from "@org/integration-core/adapter";
import type { SlackConnection } from "./connect.js";

const METHOD_NAME = /^[A-Za-z][\w-]*(\.[\w-]+)*$/;
export const NEEDS_NO_TOKEN: RegExp =
  /^oauth\.|^(openid\.connect\.token|tooling\.tokens\.rotate|api\.test|blocks\.validate)$/;

/** The name for errors and events. A URL in a method's place may be a webhook's, which is a secret. */
export const operationOf = (method: string): string => (METHOD_NAME.test(method) ? method : "apiCall");

/** Refuses what must not be sent, and returns the token that this call brings, if any. */
export function checkInput(method: string, args: Input, connection: SlackConnection): string | undefined {
  if (!METHOD_NAME.test(method))
    throw invalidInput("method", 'must be a name such as "chat.postMessage", not a URL or a path.');
  const token = readToken("token", args.token);
  // Falling back on the client's token would act as somebody else.
  const blank = token === undefined && typeof args.token === "string";
  if ((blank || (!token && !connection.token)) && !NEEDS_NO_TOKEN.test(method)) {
    throw new Halt({
      kind: "MissingIntegration",
      message: "no token is configured. Pass one to the client or to the call.",
    });
  }
  if (args.signal instanceof AbortSignal)
    throw invalidInput("signal", "would be sent to Slack as a field. Pass it in the options, after the arguments.");
  for (const name in args) if (isStream(args[name])) checkUnread(name, args[name]);
  return token;
}
