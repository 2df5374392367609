import type { Input } from "@org/integration-core/adapter";

/** S3 throttles each bucket on its own. */
export function scopesOf({ Bucket }: Input): readonly string[] {
  return [typeof Bucket === "string" ? `bucket:${Bucket}` : "account"];
}
