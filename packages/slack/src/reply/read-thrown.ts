import {
  networkFailure,
  peek,
  peekText,
  transportFailure,
  type Failure,
  type Thrown,
} from "@org/integration-core/adapter";
import { classify } from "./classify.js";

const OUT_OF_RETRIES = /^A rate limit was exceeded \(.*retry-after: (\d+)\)$/;

function fromReply(status: number, headers: unknown, data: unknown): Failure {
  const get = (name: string): string | undefined => peekText(headers, name);
  const body = typeof data === "string" ? data : JSON.stringify(data ?? {});
  return { ...classify({ status, headers: { get }, body }), status, requestId: get("x-slack-req-id") };
}

const waitOf = (seconds: unknown): object => (typeof seconds === "number" ? { "retry-after": String(seconds) } : {});

function failureIn(thrown: unknown): Failure | undefined {
  const [code, data, original] = [peek(thrown, "code"), peek(thrown, "data"), peek(thrown, "original")];
  // The SDK gives a body that is not JSON, such as a proxy's page, as the error's code.
  if (/[^\w.:-]/.test(peekText(data, "error") ?? "")) return fromReply(200, undefined, peekText(data, "error"));
  if (code === "slack_webapi_platform_error" || peekText(data, "error"))
    return fromReply(200, waitOf(peek(data, "response_metadata", "retryAfter")), data);
  if (code === "slack_webapi_rate_limited_error") return fromReply(429, waitOf(peek(thrown, "retryAfter")), {});
  if (code === "slack_webapi_http_error")
    return fromReply(Number(peek(thrown, "statusCode")), peek(thrown, "headers"), peek(thrown, "body"));
  // The SDK reports a throttle like this when it has run out of retries.
  const wait = OUT_OF_RETRIES.exec(peekText(original ?? thrown, "message")?.slice(0, 500) ?? "")?.[1];
  if (wait) return fromReply(429, waitOf(Number(wait)), {});
  if (code === "slack_webapi_request_error") return transportFailure(original) ?? networkFailure(original ?? thrown);
  return transportFailure(thrown);
}

/** Reads what WebClient throws, from version 6 on. */
export function readThrown(thrown: unknown): Thrown | undefined {
  const failure = failureIn(thrown);
  return failure && { failure, headers: peek(thrown, "original", "config", "headers") };
}
