import { KIND_TABLE } from "./kind-table.js";
import type { ErrorKind, IntegrationError } from "./kinds.js";

/** An RFC 9457 body. Send it as `application/problem+json`. */
export interface Problem {
  readonly type: string;
  readonly title: string;
  readonly status: number;
  readonly detail: string;
  readonly kind: ErrorKind;
  readonly vendor?: string;
  readonly retryAfterMs?: number;
  /** Present when the change may have gone through. */
  readonly outcome?: "unknown";
}

/**
 * What the service's own customer may see of an error. The status is never 401, and 500 only for a bug.
 * @example const problem = toProblem(result.error); reply.status(problem.status).send(problem);
 */
export function toProblem(error: IntegrationError): Problem {
  const { kind, vendor, outcome } = error;
  const { title, status } = KIND_TABLE[kind];
  const retryAfterMs = "retryAfterMs" in error ? error.retryAfterMs : undefined;
  return {
    type: `urn:integration-error:${kind}`,
    title,
    status,
    detail: error.userMessage,
    kind,
    ...(vendor === undefined ? {} : { vendor }),
    ...(retryAfterMs === undefined ? {} : { retryAfterMs }),
    ...(outcome === "unknown" ? { outcome } : {}),
  };
}
