import type { Attempt, Connection, StepOptions, Vendor } from "../contract/adapter.js";
import { placeAt, type CallSite } from "../errors/call-site.js";
import type { Failure } from "../errors/failure.js";
import { bodyTexts, secretsIn } from "../errors/find-secrets.js";
import { buildError } from "../errors/integration-error.js";
import type { CallError, Outcome } from "../errors/kinds.js";
import { cutText } from "../errors/one-line.js";
import { peekFields } from "../errors/peek.js";
import { Redactor } from "../errors/redactor.js";
import { safeCause } from "../errors/safe-cause.js";
import { summarizeThrown } from "../errors/summarize-thrown.js";
import { toPlainData } from "../errors/to-plain-data.js";
import { userMessage } from "../errors/user-message.js";

const LONGEST_CURSOR = 2 ** 16;

/** What an error tells of its call, and where secrets may have been. */
export interface ErrorContext {
  readonly vendor: Vendor<never, Connection>;
  readonly operation: string;
  readonly tenant: string | undefined;
  readonly site: CallSite;
  readonly input: unknown;
  readonly options: StepOptions;
  readonly connection: Connection | undefined;
  readonly attempts: number;
  readonly outcome: Outcome;
  readonly last: Attempt | undefined;
}

/** The one place where a failure becomes an error, so the one place that removes secrets. */
export function toCallError(call: ErrorContext, failure: Failure): CallError {
  const { vendor, tenant, attempts, input, options } = call;
  const request = call.last?.request;
  const secrets = [...(call.connection?.secrets ?? []), ...secretsIn(input), ...secretsIn(request?.headers)];
  const withoutSecrets = new Redactor(secrets, vendor.secretPattern);
  const withoutBody = new Redactor([...secrets, ...bodyTexts(request?.body, input)], vendor.secretPattern);
  const cleanName = (text: string): string => cutText(withoutSecrets.clean(text));
  const cleanText = (text: string): string => cutText(withoutBody.clean(text));

  // The short fields come first, so that huge details cannot use up the redactors' work before them.
  const { kind, status, code, requestId, needed, helpUrl, details } = failure;
  const operation = cleanName(call.operation);
  const label = [status, code && cleanName(code)].filter(Boolean).join(" ");
  const message = cleanText(failure.message);
  const resumeFrom = options.resumeFrom && withoutSecrets.clean(options.resumeFrom, LONGEST_CURSOR);
  const fields = {
    vendor: vendor.name,
    operation,
    tenant,
    attempts,
    outcome: options.staged ? "not-applied" : call.outcome,
    status,
    message: `${vendor.name} ${operation}: ${kind}${label && ` (${label})`}: ${message}`,
    userMessage: userMessage(kind, vendor.title),
    transient: failure.transient,
    retryAfterMs: failure.retryAfterMs,
    ...peekFields(toPlainData({ code, requestId, helpUrl, needed }, cleanName)),
    ...("sdkError" in failure ? { cause: summarizeThrown(failure.sdkError, cleanText) } : {}),
    ...("cause" in failure ? { cause: safeCause(failure.cause, withoutSecrets) } : {}),
    problems: failure.problems?.length ? toPlainData(failure.problems, cleanText) : [{ message }],
  };
  const kept = {
    ...peekFields(toPlainData({ ...details, data: undefined }, cleanText)),
    // Partial results rightly repeat what was written.
    ...(details?.data === undefined ? {} : { data: toPlainData(details.data, cleanName) }),
    ...(resumeFrom ? { resumeFrom } : {}),
  };
  const error = buildError(kind, { ...fields, details: Object.keys(kept).length > 0 ? kept : undefined });
  return placeAt(error, call.site);
}
