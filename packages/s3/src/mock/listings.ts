import type { _Object as Listed, CommonPrefix, EncodingType } from "@aws-sdk/client-s3";
import { algorithmsIn } from "./checksums.js";
import { bucketOf, type Context, type Handlers, type InputOf, type ReplyOf } from "./context.js";
import { Refusal } from "./failures.js";
import { OWNER, type StoredObject } from "./state.js";
import { currentObject } from "./versions.js";

const MAX_KEYS = 1000;

interface Filter {
  readonly Prefix?: string | undefined;
  readonly Delimiter?: string | undefined;
  readonly EncodingType?: EncodingType | undefined;
}

interface Entry {
  readonly Key: string;
  /** Of a version or an upload. */
  readonly id?: string;
}

interface Page<T> {
  readonly entries: T[];
  readonly count: number;
  readonly size: number;
  /** Where the next page starts, if there is one. */
  readonly last: Entry | undefined;
  readonly common: Filter & { CommonPrefixes: CommonPrefix[]; IsTruncated: boolean };
}

export const toToken = (name: string): string => Buffer.from(`after:${name}`).toString("base64url");

export function fromToken(token: string | undefined): string | undefined {
  const text = token && Buffer.from(token, "base64url").toString();
  if (text !== undefined && !text.startsWith("after:"))
    throw new Refusal(400, "InvalidArgument", "The continuation token provided is incorrect");
  return text?.slice("after:".length);
}

/** S3 orders keys by their UTF-8 bytes, which differs from JavaScript's order. */
const byBytes = (a: string, b: string): number => Buffer.compare(Buffer.from(a), Buffer.from(b));

/** A key as a listing shows it. */
const shown = (filter: Filter, key: string | undefined): string | undefined =>
  key && filter.EncodingType === "url" ? encodeURIComponent(key).replaceAll("%2F", "/") : key;

/** Entries and common prefixes share one order and one limit. `isLater` places an entry that has the marker's own key. */
function list<T extends Entry>(
  filter: Filter,
  all: readonly T[],
  limit = MAX_KEYS,
  after = "",
  isLater: (entry: T) => boolean = () => false,
): Page<T> {
  const { Prefix = "", Delimiter, EncodingType: encoding } = filter;
  if (!(limit >= 0) || (encoding && encoding !== "url")) throw new Refusal(400, "InvalidArgument", "Invalid Argument");
  const folderOf = ({ Key }: Entry): string | undefined => {
    const at = Delimiter ? Key.indexOf(Delimiter, Prefix.length) : -1;
    return Delimiter && at >= 0 ? Key.slice(0, at + Delimiter.length) : undefined;
  };
  const later = all
    .filter((entry) => entry.Key.startsWith(Prefix) && folderOf(entry) !== after)
    .filter((entry) => (entry.Key === after ? isLater(entry) : byBytes(entry.Key, after) > 0))
    .toSorted((a, b) => byBytes(a.Key, b.Key));
  const rows = [...new Set(later.map((entry) => folderOf(entry) ?? entry))];
  const size = Math.min(MAX_KEYS, limit);
  const page = rows.slice(0, size);
  const last = rows.length > size ? page.at(-1) : undefined;
  return {
    entries: page.filter((row) => typeof row !== "string"),
    count: page.length,
    size,
    last: typeof last === "string" ? { Key: last } : last,
    common: {
      Prefix: shown(filter, Prefix),
      Delimiter: shown(filter, Delimiter),
      EncodingType: encoding,
      CommonPrefixes: page
        .filter((row) => typeof row === "string")
        .map((folder) => ({ Prefix: shown(filter, folder) })),
      IsTruncated: last !== undefined,
    },
  };
}

function summary({ ETag, LastModified, body, checksums }: StoredObject): Omit<Listed, "StorageClass"> {
  const { ChecksumType } = checksums;
  return { ETag, LastModified, Size: body.length, ChecksumAlgorithm: algorithmsIn(checksums), ChecksumType };
}

// The SDK's types of a listing lack some of the classes that an object can have.
function classOf({ headers }: StoredObject): object {
  return { StorageClass: headers.StorageClass ?? "STANDARD" };
}

function listObjects(
  context: Context<InputOf<"listObjects">>,
  after: string | undefined,
  withOwner: boolean,
): Page<Entry> & { reply: ReplyOf<"listObjects"> } {
  const { input } = context;
  const bucket = bucketOf(context);
  const current = [...bucket.keys.keys()].flatMap((Key) => {
    const object = currentObject(bucket, Key);
    return object ? [{ Key, object }] : [];
  });
  const page = list(input, current, input.MaxKeys, after);
  const Contents = page.entries.map(({ Key, object }) => ({
    Key: shown(input, Key),
    ...summary(object),
    ...classOf(object),
    Owner: withOwner ? OWNER : undefined,
  }));
  return { ...page, reply: { ...page.common, Name: input.Bucket, MaxKeys: page.size, Contents } };
}

export const listings: Handlers = {
  listObjectsV2(context) {
    const { input } = context;
    const { ContinuationToken, StartAfter, FetchOwner = false } = input;
    const { reply, count, last } = listObjects(context, fromToken(ContinuationToken) ?? StartAfter, FetchOwner);
    const NextContinuationToken = last && toToken(last.Key);
    return {
      ...reply,
      KeyCount: count,
      ContinuationToken,
      StartAfter: shown(input, StartAfter),
      NextContinuationToken,
    };
  },
  listObjects(context) {
    const { input } = context;
    const { reply, last } = listObjects(context, input.Marker, true);
    return {
      ...reply,
      Marker: shown(input, input.Marker ?? ""),
      NextMarker: input.Delimiter ? shown(input, last?.Key) : undefined,
    };
  },
  listObjectVersions(context) {
    const { input } = context;
    const { KeyMarker = "", VersionIdMarker = "", MaxKeys } = input;
    const { keys } = bucketOf(context);
    const all = [...keys].flatMap(([Key, versions]) =>
      versions.map((version, index) => ({ Key, id: version.VersionId, index, version })),
    );
    const markerAt = keys.get(KeyMarker)?.findIndex(({ VersionId }) => VersionId === VersionIdMarker) ?? -1;
    // The marker's version may have been deleted since. Ids grow with time, so its place is still known.
    const isLater = ({ id, index }: (typeof all)[number]): boolean =>
      markerAt >= 0 ? index > markerAt : id < VersionIdMarker;
    const { entries, common, size, last } = list(input, all, MaxKeys, KeyMarker, isLater);
    const rows = entries.map(({ Key, index, version: { VersionId, LastModified, object } }) => ({
      row: { Key: shown(input, Key), VersionId, LastModified, IsLatest: index === 0, Owner: OWNER },
      object,
    }));
    return {
      ...common,
      Name: input.Bucket,
      MaxKeys: size,
      KeyMarker: shown(input, KeyMarker),
      VersionIdMarker,
      NextKeyMarker: shown(input, last?.Key),
      NextVersionIdMarker: last?.id,
      Versions: rows.flatMap(({ row, object }) => (object ? [{ ...row, ...summary(object), ...classOf(object) }] : [])),
      DeleteMarkers: rows.flatMap(({ row, object }) => (object ? [] : [row])),
    };
  },
  listMultipartUploads(context) {
    const { input } = context;
    const { KeyMarker = "", UploadIdMarker = "", MaxUploads } = input;
    const all = [...bucketOf(context).uploads].map(([id, upload]) => ({ ...upload, id }));
    const isLater = ({ id }: { id: string }): boolean => UploadIdMarker !== "" && id > UploadIdMarker;
    const { entries, common, size, last } = list(input, all, MaxUploads, KeyMarker, isLater);
    return {
      ...common,
      Bucket: input.Bucket,
      MaxUploads: size,
      KeyMarker: shown(input, KeyMarker),
      UploadIdMarker,
      NextKeyMarker: shown(input, last?.Key),
      NextUploadIdMarker: last?.id,
      Uploads: entries.map(({ id, Key, Initiated, headers, ChecksumAlgorithm, ChecksumType }) => ({
        UploadId: id,
        Key: shown(input, Key),
        Initiated,
        StorageClass: headers.StorageClass ?? "STANDARD",
        Owner: OWNER,
        Initiator: OWNER,
        ChecksumAlgorithm,
        ChecksumType,
      })),
    };
  },
};
