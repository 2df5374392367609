import type { Failure } from "../errors/failure.js";
import { bodyTexts, secretsIn } from "../errors/find-secrets.js";
import { buildError } from "../errors/integration-error.js";
import type { CallError } from "../errors/kinds.js";
import { cutText } from "../errors/one-line.js";
import { peek, peekFields } from "../errors/peek.js";
import { redactor } from "../errors/redactor.js";
import { summarizeThrown } from "../errors/summarize-thrown.js";
import { toPlainData } from "../errors/to-plain-data.js";
import { userMessage } from "../errors/user-message.js";
import type { Call } from "./call.js";

/** The one place where a failure becomes an error, so the one place that removes secrets. */
export function toCallError(call: Call, failure: Failure): CallError {
  const { vendor } = call.runtime;
  const { operation, tenant, attempts } = call;
  const outcome = call.options.staged ? "not-applied" : call.outcome;
  const request = call.last?.request;
  const secrets = [
    ...(call.session?.connection.secrets ?? []),
    ...secretsIn(call.input),
    ...secretsIn(request?.headers),
  ];
  const withoutSecrets = redactor(secrets, vendor.secretPattern);
  const withoutBody = redactor(bodyTexts(request?.body));
  const cleanName = (text: string): string => cutText(withoutSecrets(text));
  const cleanText = (text: string): string => cutText(withoutBody(withoutSecrets(text)));

  const { kind, status, code, details } = failure;
  const { resumeFrom } = call.options;
  const label = [status, code && cleanName(code)].filter(Boolean).join(" ");
  const kept = {
    ...peekFields(toPlainData({ ...details, data: undefined }, cleanText)),
    // Partial results rightly repeat what was written, and a cursor is useless once cut.
    ...(details?.data === undefined ? {} : { data: toPlainData(details.data, cleanName) }),
    ...(resumeFrom === undefined ? {} : { resumeFrom: withoutSecrets(resumeFrom) }),
  };
  const message = cleanText(failure.message);

  return buildError(kind, {
    vendor: vendor.name,
    operation: cleanName(operation),
    tenant,
    attempts,
    outcome,
    status,
    message: `${vendor.name} ${cleanName(operation)}: ${kind}${label && ` (${label})`}: ${message}`,
    userMessage: userMessage(kind, vendor.title, outcome),
    transient: failure.transient,
    retryAfterMs: failure.retryAfterMs,
    ...peekFields(
      toPlainData({ code, requestId: failure.requestId, needed: failure.needed, helpUrl: failure.helpUrl }, cleanName),
    ),
    problems: failure.problems?.length ? toPlainData(failure.problems, cleanText) : [{ message }],
    details: Object.keys(kept).length > 0 ? kept : undefined,
    ...("sdkError" in failure ? { cause: summarizeThrown(failure.sdkError, cleanText) } : {}),
    ...("cause" in failure ? { cause: safeCause(failure.cause, withoutSecrets) } : {}),
  });
}

/** The thrown value itself, unless its own text shows a credential. */
function safeCause(thrown: unknown, withoutSecrets: (text: string) => string): unknown {
  const shown = `${summarizeThrown(thrown, String).message} ${JSON.stringify(toPlainData(thrown))} ${summarizeThrown(peek(thrown, "cause"), String).message}`;
  return withoutSecrets(shown) === shown ? thrown : summarizeThrown(thrown, (text) => cutText(withoutSecrets(text)));
}
