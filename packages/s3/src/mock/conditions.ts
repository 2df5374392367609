import type { Input } from "@org/integration-core/adapter";
import { Refusal } from "./failures.js";
import { bucketOf, objectOf, type Context, type StoredObject } from "./state.js";

const failed = (): Refusal =>
  new Refusal(412, "PreconditionFailed", "At least one of the pre-conditions you specified did not hold");
const matches = (tags: unknown, { ETag }: StoredObject): boolean =>
  String(tags)
    .split(/,\s*/)
    .some((tag) => tag === "*" || tag.replaceAll('"', "") === ETag.slice(1, -1));

/** A read's conditions, or with `prefix` those on a copy's source. An ETag outranks a date. */
export function checkRead(input: Input, object: StoredObject, prefix = ""): void {
  const [match, noneMatch, modified, unmodified] = [
    "IfMatch",
    "IfNoneMatch",
    "IfModifiedSince",
    "IfUnmodifiedSince",
  ].map((name) => input[prefix + name]);
  if (match ? !matches(match, object) : unmodified instanceof Date && object.LastModified > unmodified) throw failed();
  if (noneMatch ? matches(noneMatch, object) : modified instanceof Date && object.LastModified <= modified) {
    throw prefix ? failed() : new Refusal(304, "NotModified", "Not Modified");
  }
}

export function checkWrite(context: Context): void {
  const { IfMatch, IfNoneMatch, Key } = context.input;
  if (IfNoneMatch && bucketOf(context).objects.has(String(Key))) throw failed();
  if (IfMatch && !matches(IfMatch, objectOf(context))) throw failed();
}

/** The bytes that a Range header asks for. One that S3 cannot parse is ignored. */
export function inRange(body: Buffer, range: unknown): { readonly Body: Buffer; readonly ContentRange?: string } {
  const [, from = "", to = ""] = /^bytes=(\d*)-(\d*)$/.exec(String(range)) ?? [];
  if ((!from && !to) || (from && to && Number(to) < Number(from))) return { Body: body };
  const start = from ? Number(from) : Math.max(0, body.length - Number(to));
  const end = from && to ? Math.min(Number(to), body.length - 1) : body.length - 1;
  if (start >= body.length) throw new Refusal(416, "InvalidRange", "The requested range is not satisfiable");
  return { Body: body.subarray(start, end + 1), ContentRange: `bytes ${start}-${end}/${body.length}` };
}
