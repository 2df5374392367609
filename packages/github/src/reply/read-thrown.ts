import { networkFailure, peek, peekText, transportFailure, type Thrown } from "@org/integration-core/adapter";
import { classify } from "./classify.js";

function fromReply(status: number, headers: unknown, data: unknown): Thrown["failure"] {
  const get = (name: string): string | undefined => {
    const value = peek(headers, name);
    return typeof value === "number" ? String(value) : peekText(value);
  };
  const body = typeof data === "string" ? data : JSON.stringify(data ?? {});
  return { ...classify({ status, headers: { get }, body }), status, requestId: get("x-github-request-id") };
}

function failureIn(thrown: unknown): Thrown["failure"] | undefined {
  const [status, response] = [peek(thrown, "status"), peek(thrown, "response")];
  if (peek(thrown, "name") === "GraphqlResponseError")
    return fromReply(200, peek(thrown, "headers"), { errors: peek(thrown, "errors"), data: peek(thrown, "data") });
  const said = { message: peekText(thrown, "message") };
  if (typeof status === "number" && response)
    return fromReply(status, peek(response, "headers"), peek(response, "data") || said);
  const transport = transportFailure(thrown) ?? transportFailure(peek(thrown, "cause"));
  if (transport || typeof status !== "number") return transport;
  // Octokit gives every fault of fetch the status 500. A test's stub often has a status and no more.
  return status === 500 && peek(thrown, "request") ? networkFailure(thrown) : fromReply(status, undefined, said);
}

/** Reads what any version of Octokit throws. */
export function readThrown(thrown: unknown): Thrown | undefined {
  const failure = failureIn(thrown);
  const method = peekText(thrown, "request", "method");
  return (
    failure && { failure, isRead: method === "GET" || method === "HEAD", headers: peek(thrown, "request", "headers") }
  );
}
