import type { S3Operations } from "../schema/types.js";
import type { Checksums } from "./checksums.js";
import { addBucket, newContent, type State } from "./state.js";
import { storedHeaders, type StoredHeaders } from "./stored-headers.js";
import { addVersion } from "./versions.js";

interface ObjectSeed extends StoredHeaders, Checksums {
  readonly key: string;
  readonly body: string | Uint8Array;
  readonly contentType?: string;
  readonly metadata?: Readonly<Record<string, string>>;
  readonly tags?: Readonly<Record<string, string>>;
  readonly ETag?: string;
  readonly LastModified?: Date;
}

export interface S3Seed {
  /**
   * Once there are any, other access keys are refused. One without `allow` may do everything.
   * With `secretAccessKey`, the signatures of presigned URLs and POST forms are checked.
   */
  readonly credentials?: readonly {
    readonly accessKeyId: string;
    readonly secretAccessKey?: string;
    readonly allow?: readonly (keyof S3Operations)[];
  }[];
  readonly buckets?: readonly {
    readonly name: string;
    readonly region?: string;
    readonly versioning?: "Enabled" | "Suspended";
    /** Oldest first. With versioning, a key may come more than once. */
    readonly objects?: readonly ObjectSeed[];
  }[];
}

export function seed(state: State, given: S3Seed): void {
  for (const credential of given.credentials ?? []) state.credentials.set(credential.accessKeyId, credential);
  for (const { name, region, versioning, objects = [] } of given.buckets ?? []) {
    if (!name) throw new TypeError("A seeded bucket needs a name.");
    const bucket = state.buckets.get(name) ?? addBucket(state, name, region);
    bucket.versioning = versioning ?? bucket.versioning;
    for (const { key, body, contentType, metadata, tags = {}, ETag, LastModified, ...fields } of objects) {
      const checksums = Object.fromEntries(Object.entries(fields).filter(([field]) => field.startsWith("Checksum")));
      const content = newContent(state, Buffer.from(body), checksums, ETag?.replaceAll('"', ""));
      addVersion(state, bucket, key, {
        ...content,
        LastModified: LastModified ?? content.LastModified,
        headers: storedHeaders({ ContentType: contentType, Metadata: { ...metadata }, ...fields }),
        tags: Object.entries(tags).map(([Key, Value]) => ({ Key, Value })),
      });
    }
  }
}
