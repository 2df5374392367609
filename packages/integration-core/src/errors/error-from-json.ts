import { buildError } from "./integration-error.js";
import { isKind } from "./kind-table.js";
import type { IntegrationError } from "./kinds.js";
import { peek, peekText } from "./peek.js";

type Check = (value: unknown) => boolean;
const text: Check = (value) => typeof value === "string";
const count: Check = (value) => typeof value === "number" && Number.isFinite(value) && value >= 0;
const record: Check = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
const listOf =
  (item: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every(item);

const FIELDS: Readonly<Record<string, Check>> = {
  message: text,
  userMessage: text,
  vendor: text,
  operation: text,
  tenant: text,
  code: text,
  requestId: text,
  helpUrl: text,
  status: count,
  attempts: count,
  retryAfterMs: count,
  transient: (value) => typeof value === "boolean",
  outcome: (value) => value === "not-applied" || value === "unknown",
  needed: listOf(text),
  problems: listOf((problem) => text(peek(problem, "message"))),
  details: record,
  cause: (value) => value !== undefined,
};

/**
 * Restores an error from its JSON, as text or parsed. Junk gives an `UnexpectedException`.
 * @example const error = errorFromJSON(job.failedReason);
 */
export function errorFromJSON(json: unknown): IntegrationError {
  try {
    const data: unknown = typeof json === "string" ? JSON.parse(json) : json;
    const kind = peekText(data, "kind");
    if (isKind(kind) && text(peek(data, "message"))) {
      const valid = Object.entries(FIELDS).filter(([name, check]) => check(peek(data, name)));
      return buildError(kind, Object.fromEntries(valid.map(([name]) => [name, peek(data, name)])));
    }
  } catch {
    // Reported below, like any other junk.
  }
  return buildError("UnexpectedException", {
    message: "errorFromJSON was given something that is not an error's JSON.",
  });
}
