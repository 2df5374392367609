import { peekText } from "./peek.js";

/** Where the user made a call. An error is built after a reply, when that code is no longer on the stack. */
export interface CallSite {
  readonly stack?: string;
}

/** The stack above `method`. The engine writes it out only when it is read, so a call that succeeds pays little. */
export function callerOf(method: (...args: never) => unknown): CallSite {
  const site = {};
  Error.captureStackTrace(site, method);
  return site;
}

/** Gives `error` the stack of `site`. The first line of a stack is the message, which is always one line. */
export function placeAt<E extends Error>(error: E, site: CallSite): E {
  const frames = peekText(site, "stack")?.split("\n").slice(1) ?? [];
  Reflect.set(error, "stack", [`${error.name}: ${error.message}`, ...frames].join("\n"));
  return error;
}
