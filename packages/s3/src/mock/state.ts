import type { BucketVersioningStatus, CreateMultipartUploadRequest, Tag } from "@aws-sdk/client-s3";
import { Sequence, type MockNow } from "@org/integration-core/testing";
import { md5, type Checksums } from "./checksums.js";
import { Refusal } from "./failures.js";
import type { StoredHeaders } from "./stored-headers.js";

export interface Content {
  readonly body: Buffer;
  readonly ETag: string;
  readonly LastModified: Date;
  readonly checksums: Checksums;
}

export interface StoredObject extends Content {
  readonly headers: StoredHeaders;
  tags: Tag[];
  /** Only if it was uploaded in parts. */
  readonly partSizes?: readonly number[];
}

export interface Version {
  /** "null" unless the bucket's versioning was on. */
  readonly VersionId: string;
  readonly LastModified: Date;
  /** A delete marker has none. */
  readonly object: StoredObject | undefined;
}

export interface Upload
  extends
    Pick<StoredObject, "headers" | "tags">,
    Pick<CreateMultipartUploadRequest, "ChecksumAlgorithm" | "ChecksumType"> {
  readonly Key: string;
  readonly Initiated: Date;
  readonly parts: Map<number, Content>;
}

export interface Bucket {
  readonly CreationDate: Date;
  readonly region: string;
  versioning: BucketVersioningStatus | undefined;
  tags: Tag[] | undefined;
  /** Each key's versions, newest first. */
  readonly keys: Map<string, Version[]>;
  readonly uploads: Map<string, Upload>;
}

export interface State {
  readonly sequence: Sequence;
  readonly buckets: Map<string, Bucket>;
  readonly credentials: Map<string, { readonly allow?: readonly string[]; readonly secretAccessKey?: string }>;
}

export const DEFAULT_REGION = "us-east-1";
export const OWNER = { ID: "0".repeat(64) };

export const newState = (now: MockNow | undefined): State => ({
  sequence: new Sequence(now),
  buckets: new Map(),
  credentials: new Map(),
});
export const newId = ({ sequence }: State, prefix: string): string =>
  `${prefix}-${String(sequence.nextId()).padStart(8, "0")}`;

/** S3's times are in whole seconds. */
export const newTime = ({ sequence }: State): Date => new Date(Math.floor(sequence.nextTime().getTime() / 1000) * 1000);

export function newContent(state: State, body: Buffer, checksums: Checksums, tag = md5(body).toString("hex")): Content {
  return { body, checksums, ETag: `"${tag}"`, LastModified: newTime(state) };
}

export function addBucket(state: State, name: string, region = DEFAULT_REGION): Bucket {
  const bucket = {
    CreationDate: newTime(state),
    region,
    versioning: undefined,
    tags: undefined,
    keys: new Map(),
    uploads: new Map(),
  };
  state.buckets.set(name, bucket);
  return bucket;
}

export function bucketNamed(state: State, name: string | undefined): Bucket {
  const bucket = state.buckets.get(name ?? "");
  if (!bucket) throw new Refusal(404, "NoSuchBucket", "The specified bucket does not exist");
  return bucket;
}
