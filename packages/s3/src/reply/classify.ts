import { classifyStatus, retryAfterMs, type Failure, type Reply, type Verdict } from "@org/integration-core/adapter";
import { verdictOf } from "./codes.js";
import { rootOf, textOf } from "./xml-text.js";

// Named fields only: others, such as CanonicalRequest and Token-0, echo the credential.
const KEPT_FIELDS = [
  "BucketName",
  "Key",
  "VersionId",
  "UploadId",
  "Endpoint",
  "Condition",
  "StorageClass",
  "ArgumentName",
  "ServerTime",
  "HostId",
];
const TOLERATED_SKEW_MS = 15 * 60_000;

/** What the request adds to the reading of its reply. */
export interface Asked {
  readonly operation?: string;
  readonly region?: string | undefined;
  /** The time in the request's signature. */
  readonly signedAt?: number;
}

/** Rules for which the code is absent, as in any reply to a HEAD, or is not enough. */
function byRule(
  { status, headers }: Reply,
  code: string | undefined,
  { operation, signedAt = NaN }: Asked,
): Verdict | undefined {
  if (status === 429) return { kind: "RateLimited" };
  if (status === 405 && headers.get("x-amz-delete-marker") === "true") return { kind: "NotFound" };
  // S3 has dropped the parts, so only a whole new upload can succeed.
  if (code === "ConditionalRequestConflict" && operation === "completeMultipartUpload")
    return { kind: "Conflict", transient: false };
  const skewed = Math.abs(Date.parse(headers.get("date") ?? "") - signedAt) > TOLERATED_SKEW_MS;
  if (skewed && status === 403 && (code === undefined || code === "SignatureDoesNotMatch"))
    return { kind: "InvalidRequest", transient: true };
  return undefined;
}

function byStatus({ status }: Reply, region: string | undefined): Verdict | undefined {
  if (status === 307 && region) return verdictOf("TemporaryRedirect");
  return status === 405 || status === 501 || (status === 301 && region) ? { kind: "InvalidRequest" } : undefined;
}

/** Reads a reply that is not a success, or a 200 that holds an `<Error>`. */
export function classify(reply: Reply, asked: Asked = {}): Failure {
  const base = classifyStatus(reply);
  const xml = rootOf(reply.body)?.startsWith("Error") ? reply.body : "";
  const code = textOf(xml, "Code") ?? (reply.headers.get("x-minio-error-code") || undefined);
  if (reply.status === 304 || (reply.status < 300 && !xml)) return base;

  const region = reply.headers.get("x-amz-bucket-region") || textOf(xml, "Region");
  const verdict = byRule(reply, code, asked) ??
    verdictOf(code) ??
    byStatus(reply, region) ?? { kind: base.kind, outcome: base.outcome };
  const said = textOf(xml, "Message") ?? reply.headers.get("x-amz-error-message") ?? code ?? `HTTP ${reply.status}.`;
  const wrongRegion = verdict.kind === "InvalidRequest" && region && region !== asked.region;
  const field = textOf(xml, "ArgumentName");
  const action = /not authorized to perform: ([\w:]+)/.exec(said)?.[1];
  return {
    ...verdict,
    code,
    message: wrongRegion ? `${said} The bucket is in ${region}: set that region, or followRegionRedirects.` : said,
    requestId: reply.headers.get("x-amz-request-id") || textOf(xml, "RequestId"),
    retryAfterMs: verdict.kind === "RateLimited" || verdict.kind === "Unavailable" ? retryAfterMs(reply) : undefined,
    needed: action ? [action] : undefined,
    problems: field ? [{ field, message: said }] : undefined,
    details: { region, ...Object.fromEntries(KEPT_FIELDS.map((name) => [name, textOf(xml, name)])) },
  };
}
