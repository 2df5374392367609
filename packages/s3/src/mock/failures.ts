import { retryAfterHeader, type FailOptions, type VendorKind } from "@org/integration-core/testing";
import type { S3Request } from "./request.js";
import { STORE_HEADERS } from "./write-response.js";
import { escapeXml, XML_DECLARATION } from "./xml.js";

/** Thrown by a handler, to answer as S3 does when it says no. */
export class Refusal extends Error {
  readonly status: number;
  readonly code: string;
  readonly #headers: Record<string, string> | undefined;

  constructor(status: number, code: string, message: string, headers?: Record<string, string>) {
    super(message);
    this.status = status;
    this.code = code;
    this.#headers = headers;
  }

  toResponse({ method }: S3Request, headers: Record<string, string> = {}): Response {
    const body = `${XML_DECLARATION}<Error><Code>${escapeXml(this.code)}</Code><Message>${escapeXml(this.message)}</Message></Error>`;
    const isBare = method === "HEAD" || this.status === 304;
    return new Response(isBare ? null : body, {
      status: this.status,
      headers: { ...STORE_HEADERS, "content-type": "application/xml", ...this.#headers, ...headers },
    });
  }
}

/** The last is the status for a HEAD, whose reply has no code to tell the kind by. */
const FAILURES: Readonly<
  Record<VendorKind, readonly [status: number, code: string, message: string, bareStatus?: number]>
> = {
  Unauthenticated: [403, "InvalidAccessKeyId", "The access key is not known.", 401],
  Forbidden: [403, "AccessDenied", "Access Denied"],
  RateLimited: [503, "SlowDown", "Please reduce your request rate.", 429],
  NotFound: [404, "NoSuchKey", "It does not exist."],
  Conflict: [412, "PreconditionFailed", "A precondition did not hold."],
  InvalidRequest: [400, "InvalidArgument", "Invalid Argument"],
  Unavailable: [503, "ServiceUnavailable", "The service is unavailable."],
  HttpException: [418, "MockFailure", "I'm a teapot"],
};

export function fail(request: S3Request, kind: VendorKind, { code, retryAfterMs }: FailOptions): Response {
  const [status, usual, message, bareStatus = status] = FAILURES[kind];
  const named = code ?? (kind === "NotFound" && request.input.Key === undefined ? "NoSuchBucket" : usual);
  return new Refusal(request.method === "HEAD" ? bareStatus : status, named, message).toResponse(
    request,
    retryAfterHeader(retryAfterMs),
  );
}

export function complain(request: S3Request, message: string): Response {
  // Not S3's own 501, which the raw SDK would take for an outage.
  return new Refusal(400, "NotImplemented", message).toResponse(request, {
    // A reply to HEAD has no body.
    "x-amz-error-message": message.replace(/[^ -~]/g, "?"),
  });
}
