import { createHash, createHmac } from "node:crypto";
import { parseAmzDate } from "../request/parse-amz-date.js";
import { operationNamed } from "../schema/operations.js";
import { Refusal } from "./failures.js";
import type { S3Request } from "./request.js";
import type { State } from "./state.js";

const MAX_EXPIRY_SECONDS = 604_800;

const hmac = (key: string | Buffer, text: string): Buffer => createHmac("sha256", key).update(text).digest();
const encode = (text: string): string =>
  encodeURIComponent(text).replace(/[!'()*]/g, (special) => `%${special.charCodeAt(0).toString(16).toUpperCase()}`);
const wrongSignature = (): Refusal =>
  new Refusal(
    403,
    "SignatureDoesNotMatch",
    "The request signature we calculated does not match the signature you provided.",
  );

/** Checks a version 4 signature over `text`, if the key's secret was seeded. */
export function checkSignature(state: State, credential: string, text: string, signature: unknown): void {
  const [key = "", ...scope] = credential.split("/");
  const secret = state.credentials.get(key)?.secretAccessKey;
  if (secret === undefined) return;
  const signingKey = scope.reduce<string | Buffer>(hmac, `AWS4${secret}`);
  if (hmac(signingKey, text).toString("hex") !== signature) throw wrongSignature();
}

function canonicalRequest({ method, url, sentHeaders }: S3Request, signed: readonly string[]): string {
  const query = [...url.searchParams]
    .filter(([name]) => name !== "X-Amz-Signature")
    .map(([name, value]) => [encode(name), encode(value)] as const)
    .toSorted(([a], [b]) => (a < b ? -1 : 1));
  return [
    method,
    url.pathname,
    query.map((pair) => pair.join("=")).join("&"),
    ...signed.map((name) => `${name}:${sentHeaders.get(name)?.replace(/\s+/g, " ")}`),
    "",
    signed.join(";"),
    url.searchParams.get("X-Amz-Content-Sha256") ?? "UNSIGNED-PAYLOAD",
  ].join("\n");
}

/** Checks a presigned URL's expiry, method and signed headers. */
export function checkPresigned(state: State, request: S3Request): void {
  const { url, method, sentHeaders } = request;
  const param = (name: string): string => url.searchParams.get(name) ?? "";
  const signedAt = parseAmzDate(param("X-Amz-Date"));
  const seconds = Number(param("X-Amz-Expires"));
  if (!(seconds > 0 && seconds <= MAX_EXPIRY_SECONDS && signedAt > 0))
    throw new Refusal(400, "AuthorizationQueryParametersError", "X-Amz-Expires must be from a second to a week.");
  if (signedAt + seconds * 1000 < state.sequence.now(signedAt))
    throw new Refusal(403, "AccessDenied", "Request has expired");

  // These hold even without the secret: the SDK names the operation in most URLs.
  const named = param("x-id").replace(/^./, (first) => first.toLowerCase());
  const isOtherMethod = named !== "" && operationNamed(named).http[0] !== method;
  const signed = param("X-Amz-SignedHeaders").split(";");
  if (isOtherMethod || !signed.every((name) => sentHeaders.has(name))) throw wrongSignature();
  if ([...sentHeaders.keys()].some((name) => name.startsWith("x-amz-") && !signed.includes(name)))
    throw new Refusal(403, "AccessDenied", "There were headers present in the request which were not signed");

  const credential = param("X-Amz-Credential");
  const hash = createHash("sha256").update(canonicalRequest(request, signed)).digest("hex");
  const text = ["AWS4-HMAC-SHA256", param("X-Amz-Date"), credential.replace(/^[^/]*\//, ""), hash].join("\n");
  checkSignature(state, credential, text, param("X-Amz-Signature"));
}
