import type { Failure } from "@org/integration-core/adapter";

const SYMPTOMS = new Set(["NotFound", "Network", "Unauthenticated", "Forbidden", "HttpException"]);

/** Consoles show an endpoint with the bucket in it. The SDK adds the bucket again, and so addresses something else. */
export function endpointHint(endpoint: string | undefined, bucket: unknown, { kind }: Failure): string | undefined {
  const url = SYMPTOMS.has(kind) && typeof bucket === "string" ? URL.parse(endpoint ?? "") : null;
  if (!url) return undefined;
  // A bucket may well be called "s3" or "storage", as the host of many an endpoint is.
  const isInHost = url.hostname.startsWith(`${String(bucket)}.`) && url.hostname.split(".").length > 3;
  const isInPath = url.pathname.endsWith(`/${String(bucket)}`);
  return isInHost || isInPath
    ? "The endpoint holds the bucket's name, which the SDK adds itself: leave it out."
    : undefined;
}
