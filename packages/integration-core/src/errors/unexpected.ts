import { buildError } from "./integration-error.js";
import type { UnexpectedException } from "./kinds.js";
import { summarizeThrown } from "./summarize-thrown.js";

/** The error for a throw in user code. */
export function unexpected(thrown: unknown): UnexpectedException {
  return buildError("UnexpectedException", {
    message: `Unexpected throw: ${summarizeThrown(thrown).message}`,
    cause: thrown,
  });
}
