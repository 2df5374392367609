import { peekText } from "@org/integration-core/adapter";
import { pageOf } from "@org/integration-core/testing";
import type { Output } from "../request/plan.js";
import { Refusal } from "./failures.js";
import { asListed, addBucket, bucketOf, byBytes, type Context, type Handlers } from "./state.js";

const MAX_KEYS = 1000;
const toToken = (name: string): string => Buffer.from(`after:${name}`).toString("base64url");

function fromToken(token: unknown): string | undefined {
  const text = typeof token === "string" ? Buffer.from(token, "base64url").toString() : undefined;
  if (text !== undefined && !text.startsWith("after:"))
    throw new Refusal(400, "InvalidArgument", "The continuation token provided is incorrect");
  return text?.slice("after:".length);
}

/** Keys and common prefixes share one order and one limit. `last` is set when there is more. */
function list(
  context: Context,
  after = "",
): { readonly listing: Output; readonly count: number; readonly last: string | undefined } {
  const { input } = context;
  const { objects } = bucketOf(context);
  const [Prefix = "", Delimiter] = [peekText(input, "Prefix"), peekText(input, "Delimiter")];
  const folderOf = (key: string): string | undefined => {
    const at = Delimiter ? key.indexOf(Delimiter, Prefix.length) : -1;
    return Delimiter && at >= 0 ? key.slice(0, at + Delimiter.length) : undefined;
  };
  const keys = [...objects.keys()].filter(
    (key) => key.startsWith(Prefix) && byBytes(key, after) > 0 && folderOf(key) !== after,
  );
  const MaxKeys = Math.min(MAX_KEYS, Number(input.MaxKeys ?? MAX_KEYS));
  const { page, next } = pageOf([...new Set(keys.map((key) => folderOf(key) ?? key))].toSorted(byBytes), 0, MaxKeys);
  const shown = (name: string): string => asListed(input, name);
  const Contents = page.flatMap((key) => {
    const object = folderOf(key) ? undefined : objects.get(key);
    return object
      ? [
          {
            Key: shown(key),
            ETag: object.ETag,
            LastModified: object.LastModified,
            Size: object.body.length,
            StorageClass: "STANDARD",
          },
        ]
      : [];
  });
  const CommonPrefixes = page.filter(folderOf).map((folder) => ({ Prefix: shown(folder) }));
  const listing = {
    ...input,
    Name: input.Bucket,
    Prefix: shown(Prefix),
    MaxKeys,
    Contents,
    CommonPrefixes,
    IsTruncated: next !== undefined,
  };
  return { listing, count: page.length, last: next === undefined ? undefined : page.at(-1) };
}

export const buckets: Handlers = {
  createBucket({ state, input }) {
    const name = String(input.Bucket);
    if (!/^[a-z\d][a-z\d.-]{1,61}[a-z\d]$/.test(name))
      throw new Refusal(400, "InvalidBucketName", "The specified bucket is not valid.");
    if (state.buckets.has(name)) throw new Refusal(409, "BucketAlreadyOwnedByYou", "You already own this bucket.");
    addBucket(state, name);
    return { Location: `/${name}` };
  },
  headBucket: (context) => (bucketOf(context), {}),
  deleteBucket(context) {
    if (bucketOf(context).objects.size > 0)
      throw new Refusal(409, "BucketNotEmpty", "The bucket you tried to delete is not empty");
    context.state.buckets.delete(String(context.input.Bucket));
    return {};
  },
  listBuckets({ state, input }) {
    const after = fromToken(input.ContinuationToken) ?? "";
    const names = [...state.buckets.keys()]
      .filter((name) => name > after && name.startsWith(peekText(input, "Prefix") ?? ""))
      .toSorted();
    const { page, next } = pageOf(names, 0, Number(input.MaxBuckets ?? Infinity));
    return {
      Buckets: page.map((Name) => ({ Name, CreationDate: state.buckets.get(Name)?.CreationDate })),
      ContinuationToken: next && toToken(page.at(-1) ?? ""),
    };
  },
  listObjectsV2(context) {
    const { listing, count, last } = list(
      context,
      fromToken(context.input.ContinuationToken) ?? peekText(context.input, "StartAfter"),
    );
    return { ...listing, KeyCount: count, NextContinuationToken: last && toToken(last) };
  },
  listObjects(context) {
    const { listing, last } = list(context, peekText(context.input, "Marker"));
    return { ...listing, NextMarker: context.input.Delimiter ? last : undefined };
  },
};
