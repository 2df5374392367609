import type { DeletedObject, _Error as KeyError } from "@aws-sdk/client-s3";
import { NotModelled } from "@org/integration-core/testing";
import { algorithmsIn, verified } from "./checksums.js";
import { checkWrite, failed, isWanted, matches } from "./conditions.js";
import { bucketOf, type Addressed, type Context, type Handlers, type InputOf, type ReplyOf } from "./context.js";
import { Refusal } from "./failures.js";
import { inPart, inRange } from "./ranges.js";
import { newContent, type StoredObject } from "./state.js";
import { encryptionOf, storedHeaders } from "./stored-headers.js";
import { tagsIn } from "./tagging.js";
import { addVersion, currentObject, objectOf, remove, shownId } from "./versions.js";

const MAX_KEY_BYTES = 1024;
const MAX_DELETES = 1000;
/** What Amazon computes for an object that comes without a checksum. */
export const DEFAULT_CHECKSUM = "CRC64NVME";

function checkNotArchived({ headers: { StorageClass } }: StoredObject): void {
  if (StorageClass === "GLACIER" || StorageClass === "DEEP_ARCHIVE")
    throw new Refusal(403, "InvalidObjectState", "The operation is not valid for the object's storage class");
}

function describe(context: Context<InputOf<"getObject">>): ReplyOf<"getObject"> {
  const { state, input } = context;
  const { Range, PartNumber, ChecksumMode } = input;
  const { object, VersionId } = objectOf(context);
  const { headers, ETag, LastModified } = object;
  if (!isWanted(state, input, object)) throw new Refusal(304, "NotModified", "Not Modified", { etag: ETag });
  if (Range && PartNumber !== undefined)
    throw new Refusal(400, "InvalidRequest", "Cannot specify both Range header and partNumber query parameter");
  const part = PartNumber === undefined ? inRange(object.body, Range) : inPart(object, PartNumber);
  const isWhole = part.Body.length === object.body.length;
  return {
    ...headers,
    CacheControl: input.ResponseCacheControl ?? headers.CacheControl,
    ContentDisposition: input.ResponseContentDisposition ?? headers.ContentDisposition,
    ContentEncoding: input.ResponseContentEncoding ?? headers.ContentEncoding,
    ContentLanguage: input.ResponseContentLanguage ?? headers.ContentLanguage,
    ContentType: input.ResponseContentType ?? headers.ContentType,
    Expires: input.ResponseExpires ?? headers.Expires,
    ...part,
    ...(ChecksumMode === "ENABLED" && isWhole && object.checksums),
    ETag,
    LastModified,
    VersionId,
    TagCount: object.tags.length || undefined,
    PartsCount: PartNumber === undefined ? undefined : object.partSizes?.length,
    ContentLength: part.Body.length,
    AcceptRanges: "bytes",
  };
}

/** Makes this the key's current object, and gives what every write's reply has. */
export function store(
  context: Context<Addressed & Pick<InputOf<"putObject">, "IfMatch" | "IfNoneMatch">>,
  object: StoredObject,
): Pick<ReplyOf<"putObject">, "VersionId" | "ServerSideEncryption" | "SSEKMSKeyId" | "BucketKeyEnabled"> {
  const { Key = "" } = context.input;
  if (Buffer.byteLength(Key) > MAX_KEY_BYTES) throw new Refusal(400, "KeyTooLongError", "Your key is too long");
  checkWrite(context);
  const bucket = bucketOf(context);
  const version = addVersion(context.state, bucket, Key, object);
  return {
    VersionId: bucket.versioning === "Enabled" ? shownId(bucket, version) : undefined,
    ...encryptionOf(object.headers),
  };
}

export function copySource(
  context: Context<Omit<InputOf<"uploadPartCopy">, "UploadId" | "PartNumber">>,
): ReturnType<typeof objectOf> {
  const { state, input } = context;
  const [path = "", query] = (input.CopySource ?? "").replace(/^\//, "").split("?");
  if (path.startsWith("arn:")) throw new NotModelled("an ARN as CopySource");
  const [Bucket, ...key] = decodeURIComponent(path).split("/");
  const VersionId = new URLSearchParams(query).get("versionId") ?? undefined;
  const source = objectOf({ ...context, input: { Bucket, Key: key.join("/"), VersionId } });
  const conditions = {
    IfMatch: input.CopySourceIfMatch,
    IfNoneMatch: input.CopySourceIfNoneMatch,
    IfModifiedSince: input.CopySourceIfModifiedSince,
    IfUnmodifiedSince: input.CopySourceIfUnmodifiedSince,
  };
  if (!isWanted(state, conditions, source.object)) throw failed();
  checkNotArchived(source.object);
  return source;
}

function replaces(directive = "COPY"): boolean {
  if (directive !== "COPY" && directive !== "REPLACE") throw new Refusal(400, "InvalidArgument", "Unknown directive.");
  return directive === "REPLACE";
}

export const objects: Handlers = {
  getObject(context) {
    checkNotArchived(objectOf(context).object);
    return describe(context);
  },
  headObject: describe,
  async putObject(context) {
    const { state, input } = context;
    const { Body = Buffer.of() } = input;
    const checksums = { ...(await verified(input, Body, DEFAULT_CHECKSUM)), ChecksumType: "FULL_OBJECT" } as const;
    const object = {
      ...newContent(state, Body, checksums),
      headers: storedHeaders(input),
      tags: tagsIn(input.Tagging),
    };
    return { ...store(context, object), ...checksums, ETag: object.ETag };
  },
  async copyObject(context) {
    const { state, input } = context;
    const { object: source, VersionId: CopySourceVersionId } = copySource(context);
    const replacing = replaces(input.MetadataDirective);
    const changes = replacing || input.StorageClass || input.ServerSideEncryption || input.WebsiteRedirectLocation;
    const isOntoItself =
      source === currentObject(bucketOf(context), input.Key) && !input.CopySource?.includes("?versionId=");
    if (isOntoItself && !changes)
      throw new Refusal(400, "InvalidRequest", "An object cannot be copied onto itself unless something changes.");
    const algorithm = input.ChecksumAlgorithm ?? algorithmsIn(source.checksums)[0] ?? DEFAULT_CHECKSUM;
    const checksums = { ...(await verified({}, source.body, algorithm)), ChecksumType: "FULL_OBJECT" } as const;
    const object = {
      ...newContent(state, source.body, checksums),
      headers: storedHeaders(input, replacing ? input : source.headers),
      tags: replaces(input.TaggingDirective) ? tagsIn(input.Tagging) : source.tags,
    };
    const { ETag, LastModified } = object;
    return { ...store(context, object), CopySourceVersionId, CopyObjectResult: { ETag, LastModified, ...checksums } };
  },
  deleteObject(context) {
    checkWrite(context);
    return remove(context);
  },
  deleteObjects(context) {
    const bucket = bucketOf(context);
    const { Bucket, Delete } = context.input;
    const named = Delete?.Objects ?? [];
    if (named.length === 0 || named.length > MAX_DELETES)
      throw new Refusal(400, "MalformedXML", `Name from 1 to ${MAX_DELETES} objects.`);
    if (named.some(({ LastModifiedTime, Size }) => LastModifiedTime ?? Size !== undefined))
      throw new NotModelled("a condition on LastModifiedTime or Size");
    const Deleted: DeletedObject[] = [];
    const Errors: KeyError[] = [];
    for (const { Key, VersionId, ETag } of named) {
      try {
        const current = currentObject(bucket, Key);
        if (ETag && current && !matches(ETag, current)) throw failed();
        const { DeleteMarker, VersionId: id } = remove({ ...context, input: { Bucket, Key, VersionId } });
        Deleted.push({ Key, VersionId, DeleteMarker, DeleteMarkerVersionId: DeleteMarker && id });
      } catch (thrown) {
        if (!(thrown instanceof Refusal)) throw thrown;
        Errors.push({ Key, VersionId, Code: thrown.code, Message: thrown.message });
      }
    }
    return { Deleted: Delete?.Quiet ? [] : Deleted, Errors };
  },
};
