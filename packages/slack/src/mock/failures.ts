import { retryAfterHeader, type FailOptions, type VendorKind } from "@org/integration-core/testing";
import { DOWNLOAD, UPLOAD, WEBHOOK, type SlackRequest } from "./read-request.js";

export function json(body: object, status = 200, headers: Record<string, string> = {}): Response {
  return new Response(JSON.stringify(body), {
    status,
    headers: { "content-type": "application/json; charset=utf-8", "x-slack-req-id": "mock", ...headers },
  });
}

/** Thrown by a handler, to answer as Slack does when it says no. */
export class Refusal extends Error {
  readonly response: Response;

  constructor(error: string, extra: object = {}) {
    super(error);
    this.response = json({ ok: false, error, ...extra });
  }
}

export function found<T>(value: T | undefined, error: string): T {
  if (value === undefined) throw new Refusal(error);
  return value;
}

/** The API's code, and the status that the upload host would give. */
const FAILURES: Readonly<Record<VendorKind, readonly [code: string, status: number]>> = {
  Unauthenticated: ["invalid_auth", 401],
  Forbidden: ["missing_scope", 403],
  RateLimited: ["ratelimited", 429],
  NotFound: ["channel_not_found", 404],
  Conflict: ["is_archived", 409],
  InvalidRequest: ["invalid_arguments", 400],
  Unavailable: ["service_unavailable", 503],
  HttpException: ["mock_failure", 418],
};

export function fail({ operation }: SlackRequest, kind: VendorKind, { code, retryAfterMs }: FailOptions): Response {
  const [usual, status] = FAILURES[kind];
  const inStatus = kind === "RateLimited" || kind === "Unavailable";
  const error = code ?? (kind === "NotFound" && operation.startsWith("users.") ? "user_not_found" : usual);
  const headers = inStatus ? retryAfterHeader(retryAfterMs ?? (kind === "RateLimited" ? 1000 : undefined)) : {};
  if (operation === WEBHOOK) return new Response(error, { status, headers });
  return json({ ok: false, error }, inStatus || operation === UPLOAD || operation === DOWNLOAD ? status : 200, headers);
}

export function complain(_request: SlackRequest, message: string): Response {
  return new Refusal("not_implemented", { response_metadata: { messages: [`[ERROR] ${message.replace(/\.$/, "")}`] } })
    .response;
}
