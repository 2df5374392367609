import type { GetObjectRequest } from "@aws-sdk/client-s3";
import { bucketOf, type Addressed, type Context } from "./context.js";
import { Refusal } from "./failures.js";
import type { State, StoredObject } from "./state.js";
import { currentObject } from "./versions.js";

type Conditions = Pick<GetObjectRequest, "IfMatch" | "IfNoneMatch" | "IfModifiedSince" | "IfUnmodifiedSince">;

export const failed = (): Refusal =>
  new Refusal(412, "PreconditionFailed", "At least one of the pre-conditions you specified did not hold");
export const matches = (tags: string, { ETag }: StoredObject): boolean =>
  tags.split(",").some((tag) => tag.trim() === "*" || tag.trim().replaceAll('"', "") === ETag.slice(1, -1));

/** Throws if a read's conditions fail, and gives false if the caller's copy is current. An ETag outranks a date. */
export function isWanted({ sequence }: State, conditions: Conditions, object: StoredObject): boolean {
  const { IfMatch, IfNoneMatch, IfModifiedSince, IfUnmodifiedSince } = conditions;
  // The header drops the milliseconds.
  const changedAfter = (date: Date): boolean => sequence.isWithin(object.LastModified.getTime(), date.getTime() + 1000);
  const holds = IfMatch ? matches(IfMatch, object) : !(IfUnmodifiedSince && changedAfter(IfUnmodifiedSince));
  if (!holds) throw failed();
  if (IfNoneMatch) return !matches(IfNoneMatch, object);
  return !IfModifiedSince || changedAfter(IfModifiedSince);
}

export function checkWrite(context: Context<Addressed & Pick<Conditions, "IfMatch" | "IfNoneMatch">>): void {
  const { IfMatch, IfNoneMatch, Key } = context.input;
  const current = currentObject(bucketOf(context), Key);
  if (IfNoneMatch && IfNoneMatch !== "*") throw new Refusal(501, "NotImplemented", "If-None-Match takes only *.");
  if (IfNoneMatch && current) throw failed();
  if (!IfMatch) return;
  if (!current) throw new Refusal(404, "NoSuchKey", "The specified key does not exist.");
  if (!matches(IfMatch, current)) throw failed();
}
