import type { S3Operations } from "../schema/types.js";
import { addBucket, keptHeaders, newObject, type State } from "./state.js";

export interface S3Seed {
  /** Once there are any, other access keys are refused. One without `allow` may do everything. Signatures are not checked. */
  readonly credentials?: readonly { readonly accessKeyId: string; readonly allow?: readonly (keyof S3Operations)[] }[];
  readonly buckets?: readonly {
    readonly name: string;
    readonly objects?: readonly {
      readonly key: string;
      readonly body: string | Uint8Array;
      readonly contentType?: string;
      readonly metadata?: Readonly<Record<string, string>>;
    }[];
  }[];
}

export function seed(state: State, given: S3Seed): void {
  for (const { accessKeyId, allow } of given.credentials ?? []) state.keys.set(accessKeyId, allow);
  for (const { name, objects = [] } of given.buckets ?? []) {
    if (!name) throw new TypeError("A seeded bucket needs a name.");
    const bucket = state.buckets.get(name) ?? addBucket(state, name);
    for (const { key, body, contentType, metadata } of objects) {
      bucket.objects.set(
        key,
        newObject(state, Buffer.from(body), keptHeaders({ ContentType: contentType, Metadata: { ...metadata } })),
      );
    }
  }
}
