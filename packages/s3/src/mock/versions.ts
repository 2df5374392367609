import { bucketOf, type Addressed, type Context } from "./context.js";
import { Refusal } from "./failures.js";
import { newId, newTime, type Bucket, type State, type StoredObject, type Version } from "./state.js";

const NULL_VERSION = "null";

export const currentObject = (bucket: Bucket, key = ""): StoredObject | undefined => bucket.keys.get(key)?.[0]?.object;

/** A bucket that never had versioning shows no version ids. */
export const shownId = (bucket: Bucket, version: Version): string | undefined => bucket.versioning && version.VersionId;

/** Adds an object, or without one a delete marker. Unless versioning is on, it replaces the null version. */
export function addVersion(state: State, bucket: Bucket, key: string, object: StoredObject | undefined): Version {
  const VersionId = bucket.versioning === "Enabled" ? newId(state, "version") : NULL_VERSION;
  const version = { VersionId, LastModified: object?.LastModified ?? newTime(state), object };
  const others = bucket.keys.get(key)?.filter((each) => each.VersionId !== VersionId) ?? [];
  bucket.keys.set(key, [version, ...others]);
  return version;
}

function checkId(id: string): void {
  const isWellFormed = id === NULL_VERSION || /^version-\d{8}$/.test(id);
  if (!isWellFormed) throw new Refusal(400, "InvalidArgument", "Invalid version id specified");
}

/** The version that the input names, or else the current one. */
export function objectOf(context: Context<Addressed>): { object: StoredObject; VersionId: string | undefined } {
  const bucket = bucketOf(context);
  const { Key = "", VersionId } = context.input;
  const versions = bucket.keys.get(Key) ?? [];
  if (VersionId !== undefined) checkId(VersionId);
  const version = VersionId === undefined ? versions[0] : versions.find((each) => each.VersionId === VersionId);
  if (version?.object) return { object: version.object, VersionId: shownId(bucket, version) };
  const marker = version && { "x-amz-delete-marker": "true", "x-amz-version-id": version.VersionId };
  if (VersionId === undefined) throw new Refusal(404, "NoSuchKey", "The specified key does not exist.", marker);
  if (marker)
    throw new Refusal(405, "MethodNotAllowed", "The specified method is not allowed against this resource.", marker);
  throw new Refusal(404, "NoSuchVersion", "The specified version does not exist.");
}

/** Removes the named version for good. Without one, a versioned bucket gets a delete marker. */
export function remove(context: Context<Addressed>): {
  VersionId?: string | undefined;
  DeleteMarker?: true | undefined;
} {
  const bucket = bucketOf(context);
  const { Key = "", VersionId } = context.input;
  if (VersionId === undefined && bucket.versioning)
    return { VersionId: addVersion(context.state, bucket, Key, undefined).VersionId, DeleteMarker: true };
  const id = VersionId ?? NULL_VERSION;
  checkId(id);
  const versions = bucket.keys.get(Key) ?? [];
  const left = versions.filter((each) => each.VersionId !== id);
  if (left.length > 0) bucket.keys.set(Key, left);
  else bucket.keys.delete(Key);
  return { VersionId, DeleteMarker: versions.some((each) => each.VersionId === id && !each.object) || undefined };
}
