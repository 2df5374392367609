import {
  classifyStatus,
  codeTable,
  failureOf,
  peekWords,
  Halt,
  networkFailure,
  peek,
  peekText,
  readToken,
  type Failure,
} from "@org/integration-core/adapter";
import { verdictOf } from "../reply/codes.js";
import type { S3Keys } from "./connection-options.js";

export interface Keys {
  readonly accessKeyId: string;
  readonly secretAccessKey: string;
  readonly sessionToken?: string;
}

export const missingKeys = (why: string): Failure => ({
  kind: "MissingIntegration",
  message: `no credential is configured: ${why}`,
});

/** Keys as they were pasted. The SDK would sign with blank ones. */
export function readKeys(given: S3Keys): Keys {
  const accessKeyId = readToken("credentials.accessKeyId", peek(given, "accessKeyId"));
  const secretAccessKey = readToken("credentials.secretAccessKey", peek(given, "secretAccessKey"));
  const sessionToken = readToken("credentials.sessionToken", peek(given, "sessionToken"));
  if (!accessKeyId || !secretAccessKey) throw new Halt(missingKeys("accessKeyId or secretAccessKey is blank."));
  const { sessionToken: _asGiven, ...rest } = given;
  return { ...rest, accessKeyId, secretAccessKey, ...(sessionToken && { sessionToken }) };
}

const verdictOfSts = codeTable([
  [
    { kind: "Unauthenticated" },
    "ExpiredTokenException InvalidIdentityToken IDPRejectedClaim UnrecognizedClientException",
  ],
  [{ kind: "Forbidden" }, "AccessDeniedException RegionDisabledException"],
  [{ kind: "Unavailable" }, "IDPCommunicationError"],
]);

/** An AWS service, such as STS or a directory bucket, has answered the request for credentials. */
function refusal(thrown: unknown, status: number): Failure {
  const code = peekWords(thrown, "Code") ?? peekWords(thrown, "name");
  const byStatus = classifyStatus({
    status,
    headers: { get: (name) => peekText(thrown, "$response", "headers", name) },
    body: "",
  });
  const verdict = status === 429 ? undefined : (verdictOf(code) ?? verdictOfSts(code));
  return {
    ...byStatus,
    ...verdict,
    status,
    code: byStatus.code ?? code,
    requestId: peekText(thrown, "$metadata", "requestId"),
    message: peekWords(thrown, "message") ?? byStatus.message,
  };
}

/** Whether it is the network that failed. A file that is missing has such a code too, and a path. */
export function isNetworkFault(thrown: unknown): boolean {
  return /^(E[A-Z]+|EAI_\w+|UND_ERR_\w+)$/.test(networkFailure(thrown).code ?? "") && !peek(thrown, "path");
}

function fetchFailure(thrown: unknown): Failure | undefined {
  const status = peek(thrown, "$metadata", "httpStatusCode");
  if (typeof status === "number") return refusal(thrown, status);
  if (isNetworkFault(thrown)) return networkFailure(thrown);
  return peek(thrown, "name") === "TimeoutError" ? { kind: "Timeout", message: "no reply in time." } : undefined;
}

/** Reads a throw from a credentials function, from AWS's default chain, or from the request for a session. */
export function credentialsFailure(thrown: unknown): Failure {
  if (peek(thrown, "name") === "CredentialsProviderError")
    return { ...missingKeys(peekText(thrown, "message") ?? "none was found."), sdkError: thrown };
  const failure = fetchFailure(thrown);
  if (!failure) return failureOf(thrown, "the credentials function threw");
  return { ...failure, message: `fetching credentials failed: ${failure.message}`, details: { step: "credentials" } };
}
