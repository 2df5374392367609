import type { Reply } from "../contract/adapter.js";
import type { Failure } from "../errors/failure.js";

const KIND_OF_STATUS: Readonly<Record<number, Failure["kind"]>> = {
  400: "InvalidRequest",
  401: "Unauthenticated",
  403: "Forbidden",
  404: "NotFound",
  408: "Unavailable",
  409: "Conflict",
  410: "NotFound",
  411: "InvalidRequest",
  412: "Conflict",
  413: "InvalidRequest",
  414: "InvalidRequest",
  415: "InvalidRequest",
  416: "InvalidRequest",
  422: "InvalidRequest",
  423: "Conflict",
  429: "RateLimited",
  431: "InvalidRequest",
};

// A 302 or 303 often answers a write that was carried out; these never do.
const PLAIN_REDIRECTS = new Set([301, 304, 307, 308]);
const LONGEST_WAIT_MS = 86_400_000;

/** The time until `at`, by the reply's own clock where it has one. */
export function msUntil(at: number, reply: Reply): number | undefined {
  const now = Date.parse(reply.headers.get("date") ?? "") || Date.now();
  return Number.isFinite(at) ? Math.min(LONGEST_WAIT_MS, Math.max(0, at - now)) : undefined;
}

/** The wait in a `Retry-After` header, whether in seconds or as a date. */
export function retryAfterMs(reply: Reply): number | undefined {
  const value = reply.headers.get("retry-after")?.trim() ?? "";
  if (/^\d+(\.\d+)?$/.test(value)) return Math.min(LONGEST_WAIT_MS, Math.round(Number(value) * 1000));
  return /\d\d:\d\d/.test(value) ? msUntil(Date.parse(value), reply) : undefined;
}

/** What HTTP alone says of a reply that is not a success. A vendor's `classify` starts from this. */
export function classifyStatus(reply: Reply): Failure {
  const { status } = reply;
  const kind = KIND_OF_STATUS[status] ?? (status >= 500 && status < 600 ? "Unavailable" : "HttpException");
  if (kind === "RateLimited" || kind === "Unavailable")
    return { kind, message: `HTTP ${status}.`, retryAfterMs: retryAfterMs(reply) };
  if (status === 304)
    return { kind, code: "NotModified", outcome: "not-applied", message: "the caller's copy is still current." };
  if (status >= 200 && status < 300) {
    const type = /^[\w.+-]+\/[\w.+-]+/.exec(reply.headers.get("content-type") ?? "")?.[0] ?? "no content type";
    const found = reply.body === "" ? "is empty" : `is not in the expected format (${type})`;
    return { kind, code: "UnexpectedFormat", message: `the reply ${found}. Check the base URL and any proxy.` };
  }
  const refused = PLAIN_REDIRECTS.has(status) || (status >= 400 && status < 499);
  const message =
    status >= 300 && status < 400 ? "the request was redirected, and was not sent on." : `HTTP ${status}.`;
  return { kind, message, outcome: refused ? "not-applied" : "unknown" };
}
