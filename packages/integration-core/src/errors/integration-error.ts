import { BRAND } from "./is-integration-error.js";
import { isKind, KIND_TABLE } from "./kind-table.js";
import type { ErrorFields, ErrorKind, ErrorOf, MissingData, MissingIntegration } from "./kinds.js";
import { oneLine } from "./one-line.js";
import { summarizeThrown } from "./summarize-thrown.js";
import { toPlainData } from "./to-plain-data.js";
import { userMessage, withOutcome } from "./user-message.js";

const JSON_FORMAT_VERSION = 1;
const DEFAULT_RETRY_AFTER_MS = 1000;

const COMMON_FIELDS = [
  "vendor",
  "operation",
  "tenant",
  "userMessage",
  "status",
  "code",
  "requestId",
  "transient",
  "outcome",
  "attempts",
  "details",
];
const OWN_FIELDS: Partial<Record<ErrorKind, readonly string[]>> = {
  Forbidden: ["needed", "helpUrl"],
  RateLimited: ["retryAfterMs"],
  InvalidRequest: ["problems"],
  Unavailable: ["retryAfterMs"],
};

class IntegrationError extends Error {
  static {
    Object.defineProperties(this.prototype, {
      name: { value: "IntegrationError", writable: true, configurable: true },
      [BRAND]: { value: true },
    });
  }

  toJSON(): Record<string, unknown> {
    const cause = this.cause === undefined ? {} : { cause: summarizeThrown(this.cause) };
    const fields = Object.entries(this).map(([name, value]) => [name, toPlainData(value)]);
    return {
      version: JSON_FORMAT_VERSION,
      name: this.name,
      message: this.message,
      ...Object.fromEntries(fields),
      ...cause,
    };
  }
}

/** `integrationError` for callers whose kind is only known at run time. */
export function buildError<K extends ErrorKind>(kind: K, fields: object): ErrorOf<K> {
  const given: Record<string, unknown> = { ...fields };
  const { transient, outcome, title } = KIND_TABLE[kind];
  const vendor = typeof given.vendor === "string" ? given.vendor : undefined;
  const plainMessage = vendor ? `${vendor}: ${title}` : title;
  const message = typeof given.message === "string" ? given.message : plainMessage;
  const advice = kind === "MissingData" && given.message ? message : userMessage(kind, vendor);
  given.userMessage = withOutcome(
    typeof given.userMessage === "string" ? given.userMessage : advice,
    given.outcome ?? outcome,
  );
  const defaults: Record<string, unknown> = {
    transient,
    outcome,
    attempts: 0,
    retryAfterMs: kind === "RateLimited" ? DEFAULT_RETRY_AFTER_MS : undefined,
    problems: [],
  };
  if (!(Number.isFinite(given.retryAfterMs) && Number(given.retryAfterMs) >= 0)) delete given.retryAfterMs;

  const error = Object.assign(new IntegrationError(oneLine(message), "cause" in given ? { cause: given.cause } : {}), {
    kind,
  });
  for (const name of [...COMMON_FIELDS, ...(OWN_FIELDS[kind] ?? [])]) {
    const value = given[name] ?? defaults[name];
    if (value !== undefined) Reflect.set(error, name, value);
  }
  // SAFETY: the loop has set each field that this kind requires.
  return error as unknown as ErrorOf<K>;
}

/**
 * Makes an error of any kind.
 * @example failure(integrationError("Conflict", { message: "The report is already published." }))
 */
export function integrationError<K extends ErrorKind>(kind: K, fields?: ErrorFields<K>): ErrorOf<K> {
  if (!isKind(kind))
    throw new TypeError(`${String(kind)} is not an error kind. Use one of ${Object.keys(KIND_TABLE).join(", ")}.`);
  return buildError(kind, fields ?? {});
}

/** The service's own data lacks something. The customer reads `message` as it is. */
export function missingData(message: string): MissingData {
  return buildError("MissingData", { message });
}

/** The customer has not connected `vendor`. */
export function missingIntegration(vendor: string): MissingIntegration {
  return buildError("MissingIntegration", { vendor, message: `${vendor}: no credential is configured.` });
}
