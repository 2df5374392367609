import { peekList, peekText } from "@org/integration-core/adapter";
import type { Output } from "../request/plan.js";

const URL_ENCODED = /^(?:[\w.~*/+!'()-]|%[\da-f]{2})*$/i;

function decoded(text: string): string {
  try {
    return decodeURIComponent(text.replaceAll("+", " "));
  } catch {
    return text;
  }
}

/** The page's last key or prefix, in S3's order, which is that of their bytes. */
function lastEntry(page: Output): string | undefined {
  const names = ["Versions", "DeleteMarkers", "Uploads", "CommonPrefixes"]
    .flatMap((list) => peekList(page, list).at(-1) ?? [])
    .map((entry) => decoded(peekText(entry, "Key") ?? peekText(entry, "Prefix") ?? ""));
  return names.toSorted((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b))).at(-1);
}

/**
 * The `KeyMarker` for the next page, which must be sent plain. Under `EncodingType: "url"` Amazon gives it encoded and
 * Ceph does not. The page's last entry, which both encode, shows which this store did.
 */
export function plainKeyMarker(page: Output, marker: string): string {
  if (page.EncodingType !== "url") return marker;
  const last = lastEntry(page);
  if (marker === last) return marker;
  return decoded(marker) === last || URL_ENCODED.test(marker) ? decoded(marker) : marker;
}
