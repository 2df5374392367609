import {
  failureOf,
  Halt,
  networkFailure,
  peek,
  peekText,
  readToken,
  type Failure,
} from "@org/integration-core/adapter";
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

/** Reads a throw from a credentials function or from AWS's default chain. */
export function credentialsFailure(thrown: unknown): Failure {
  if (peek(thrown, "name") === "CredentialsProviderError")
    return { ...missingKeys(peekText(thrown, "message") ?? "none was found."), sdkError: thrown };
  const network = networkFailure(thrown);
  if (/^(E[A-Z_]+|UND_ERR_\w+)$/.test(network.code ?? "") && !peek(thrown, "path"))
    return { ...network, message: `fetching credentials failed: ${network.message}` };
  return failureOf(thrown, "the credentials function threw");
}
