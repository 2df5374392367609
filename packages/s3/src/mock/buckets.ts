import { BucketLocationConstraint } from "@aws-sdk/client-s3";
import { NotModelled, pageOf } from "@org/integration-core/testing";
import { bucketOf, type Handlers } from "./context.js";
import { Refusal } from "./failures.js";
import { fromToken, toToken } from "./listings.js";
import { addBucket, DEFAULT_REGION, OWNER } from "./state.js";

export const buckets: Handlers = {
  createBucket({ state, input }) {
    const { Bucket: name = "", CreateBucketConfiguration: { LocationConstraint, Tags, ...rest } = {} } = input;
    if (Object.keys(rest).length > 0) throw new NotModelled("a directory bucket");
    if (!/^[a-z\d][a-z\d.-]{1,61}[a-z\d]$/.test(name))
      throw new Refusal(400, "InvalidBucketName", "The specified bucket is not valid.");
    if (state.buckets.has(name)) throw new Refusal(409, "BucketAlreadyOwnedByYou", "You already own this bucket.");
    addBucket(state, name, LocationConstraint).tags = Tags;
    return { Location: `/${name}` };
  },
  headBucket: (context) => ({ BucketRegion: bucketOf(context).region }),
  getBucketLocation(context) {
    const { region } = bucketOf(context);
    const LocationConstraint = Object.values(BucketLocationConstraint).find((each) => each === region);
    if (!LocationConstraint && region !== DEFAULT_REGION) throw new NotModelled(`the region ${region}`);
    return { LocationConstraint };
  },
  deleteBucket(context) {
    if (bucketOf(context).keys.size > 0)
      throw new Refusal(409, "BucketNotEmpty", "The bucket you tried to delete is not empty");
    context.state.buckets.delete(String(context.input.Bucket));
    return {};
  },
  listBuckets({ state, input }) {
    const { Prefix, BucketRegion, MaxBuckets = Infinity } = input;
    const after = fromToken(input.ContinuationToken) ?? "";
    const all = [...state.buckets]
      .map(([Name, { CreationDate, region }]) => ({ Name, CreationDate, BucketRegion: region }))
      .filter(({ Name }) => Name > after && Name.startsWith(Prefix ?? ""))
      .filter((bucket) => !BucketRegion || bucket.BucketRegion === BucketRegion)
      .toSorted((a, b) => (a.Name < b.Name ? -1 : 1));
    const { page, next } = pageOf(all, 0, MaxBuckets);
    const ContinuationToken = next === undefined ? undefined : toToken(page.at(-1)?.Name ?? "");
    return { Buckets: page, Owner: OWNER, Prefix, ContinuationToken };
  },
  getBucketVersioning: (context) => ({ Status: bucketOf(context).versioning }),
  putBucketVersioning(context) {
    const { Status, MFADelete } = context.input.VersioningConfiguration ?? {};
    if (MFADelete === "Enabled") throw new NotModelled("MFADelete");
    if (Status !== "Enabled" && Status !== "Suspended")
      throw new Refusal(400, "MalformedXML", "Status must be Enabled or Suspended.");
    bucketOf(context).versioning = Status;
    return {};
  },
};
