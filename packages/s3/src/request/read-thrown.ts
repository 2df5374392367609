import { peek, peekFields, peekText, transportFailure, type Failure, type Thrown } from "@org/integration-core/adapter";
import { classify } from "../reply/classify.js";
import { verdictOf } from "../reply/codes.js";
import { credentialsFailure } from "./credentials.js";

/** The names that the SDK makes up for a reply with no body. */
const NO_CODE = /^(Unknown(Error)?|Error|\d+)$/;

/** The SDK has copied the fields of S3's XML onto the error. This puts them back, for the one classifier. */
function asXml(thrown: unknown, code: string): string {
  const fields = Object.entries({ ...peekFields(thrown), Code: code, Message: peekText(thrown, "message") });
  const elements = fields
    .filter(([name, value]) => /^[A-Z]\w*$/.test(name) && typeof value === "string")
    .map(
      ([name, value]) =>
        `<${name}>${String(value).replace(/[&<>]/g, (special) => `&#${special.charCodeAt(0)};`)}</${name}>`,
    );
  return `<Error>${elements.join("")}</Error>`;
}

function failureIn(thrown: unknown): Failure | undefined {
  const name = peekText(thrown, "Code") ?? peekText(thrown, "name") ?? "Error";
  const known = peek(thrown, "$metadata", "httpStatusCode") ?? peek(thrown, "$response", "statusCode");
  if (name === "CredentialsProviderError") return credentialsFailure(thrown);
  const transport = transportFailure(thrown);
  if (transport) return transport;
  const status = typeof known === "number" ? known : undefined;
  // A test's stub often has a name and no more.
  if (status === undefined && name !== "NotFound" && !verdictOf(name)) return undefined;
  const hasCode = !NO_CODE.test(name) && name !== "NotFound" && name !== "SyntaxError";
  const headers = { get: (header: string) => peekText(thrown, "$response", "headers", header) };
  const failure = classify({
    status: status ?? (hasCode ? 400 : 404),
    headers,
    body: hasCode ? asXml(thrown, name) : "",
  });
  return { ...failure, status, requestId: peekText(thrown, "$metadata", "requestId") ?? failure.requestId };
}

/** Reads what the SDK throws. */
export function readThrown(thrown: unknown): Thrown | undefined {
  const failure = failureIn(thrown);
  if (!failure) return undefined;
  // The SDK's own retries leave no trace of how the earlier attempts ended.
  const wasRepeated = Number(peek(thrown, "$metadata", "attempts")) > 1;
  const echoed = { authorization: peek(thrown, "AWSAccessKeyId"), "x-amz-security-token": peek(thrown, "Token-0") };
  return {
    failure: wasRepeated && failure.kind !== "RateLimited" ? { ...failure, outcome: "unknown" } : failure,
    headers: echoed,
  };
}
