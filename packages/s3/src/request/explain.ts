import {
  classifyStatus,
  failureOf,
  Halt,
  peek,
  peekText,
  type Attempt,
  type Failure,
} from "@org/integration-core/adapter";
import { credentialsFailure, isNetworkFault } from "./credentials.js";

const REFUSED_BY_SDK = /^(EndpointError|InvalidBucketName)$|Region is missing|Region not accepted/;

/** Reads a throw from the SDK that the reply's status does not explain. */
export function explain(thrown: unknown, attempt: Attempt, userCodeRan: boolean): Failure {
  if (thrown instanceof Halt) return thrown.failure;
  const { reply } = attempt;
  if (reply && reply.status >= 300) return attempt.classify(reply);
  if (reply) return peek(thrown, "$response") ? classifyStatus(reply) : failureOf(thrown);
  const [name = "", message = ""] = [peekText(thrown, "name"), peekText(thrown, "message")];
  // The call's own request has not been made, so any other that failed was for its credentials.
  const hasFailedRequest =
    peek(thrown, "$metadata", "httpStatusCode") || peek(thrown, "syscall") || isNetworkFault(thrown);
  if (name === "CredentialsProviderError" || hasFailedRequest) return credentialsFailure(thrown);
  const refused = !userCodeRan || REFUSED_BY_SDK.test(name) || REFUSED_BY_SDK.test(message);
  return refused
    ? { kind: "InvalidRequest", message: `the SDK refused the request: ${message}`, sdkError: thrown }
    : failureOf(thrown);
}
