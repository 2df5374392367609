import { createHash } from "node:crypto";
import type { Input } from "@org/integration-core/adapter";
import { Sequence } from "@org/integration-core/testing";
import type { Output } from "../request/plan.js";
import { Refusal } from "./failures.js";

export interface StoredObject {
  readonly body: Buffer;
  readonly ETag: string;
  readonly LastModified: Date;
  /** The content type, metadata and the like, as they are given back. */
  readonly headers: Output;
}

export interface Upload {
  readonly Key: string;
  readonly Initiated: Date;
  readonly headers: Output;
  readonly parts: Map<number, StoredObject>;
}

export interface Bucket {
  readonly CreationDate: Date;
  readonly objects: Map<string, StoredObject>;
  readonly uploads: Map<string, Upload>;
}

export interface State {
  readonly sequence: Sequence;
  readonly buckets: Map<string, Bucket>;
  /** Each access key, with the operations that it is limited to. */
  readonly keys: Map<string, readonly string[] | undefined>;
}

export interface Context {
  readonly state: State;
  readonly input: Input;
}

export type Handlers = Readonly<Record<string, (context: Context) => Output>>;

const KEPT = [
  "CacheControl",
  "ContentDisposition",
  "ContentEncoding",
  "ContentLanguage",
  "ContentType",
  "Metadata",
  "StorageClass",
  "ServerSideEncryption",
];

export const newState = (): State => ({ sequence: new Sequence(), buckets: new Map(), keys: new Map() });
export const md5 = (bytes: Uint8Array): Buffer => createHash("md5").update(bytes).digest();
export const bodyIn = ({ Body }: Input): Buffer => (Buffer.isBuffer(Body) ? Body : Buffer.of());
export const keptHeaders = (input: Input): Output => ({
  ContentType: "binary/octet-stream",
  ...Object.fromEntries(KEPT.flatMap((name) => (input[name] ? [[name, input[name]]] : []))),
});

/** S3 orders keys by their UTF-8 bytes, which differs from JavaScript's order. */
export const byBytes = (a: string, b: string): number => Buffer.compare(Buffer.from(a), Buffer.from(b));

export function newObject(
  { sequence }: State,
  body: Buffer,
  headers: Output,
  tag = md5(body).toString("hex"),
): StoredObject {
  return { body, headers, ETag: `"${tag}"`, LastModified: sequence.nextTime() };
}

export function addBucket(state: State, name: string): Bucket {
  const bucket = { CreationDate: state.sequence.nextTime(), objects: new Map(), uploads: new Map() };
  state.buckets.set(name, bucket);
  return bucket;
}

export function bucketOf({ state, input }: Context): Bucket {
  const bucket = state.buckets.get(String(input.Bucket));
  if (!bucket) throw new Refusal(404, "NoSuchBucket", "The specified bucket does not exist");
  return bucket;
}

export function objectOf(context: Context): StoredObject {
  const object = bucketOf(context).objects.get(String(context.input.Key));
  if (!object) throw new Refusal(404, "NoSuchKey", "The specified key does not exist.");
  return object;
}

/** A key as a listing shows it. */
export const asListed = ({ EncodingType }: Input, key: string): string =>
  EncodingType === "url" ? encodeURIComponent(key).replaceAll("%2F", "/") : key;
