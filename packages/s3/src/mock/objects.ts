import { peek, peekList, peekText } from "@org/integration-core/adapter";
import type { Output } from "../request/plan.js";
import { checkRead, checkWrite, inRange } from "./conditions.js";
import { Refusal } from "./failures.js";
import {
  bodyIn,
  bucketOf,
  keptHeaders,
  md5,
  newObject,
  objectOf,
  type Context,
  type Handlers,
  type StoredObject,
} from "./state.js";

const MAX_KEY_BYTES = 1024;
const MAX_DELETES = 1000;

function read(context: Context): Output {
  const { input } = context;
  const object = objectOf(context);
  checkRead(input, object);
  const part = inRange(object.body, input.Range);
  const overrides = Object.entries(input).flatMap(([name, value]) =>
    name.startsWith("Response") ? [[name.slice("Response".length), value]] : [],
  );
  const { ETag, LastModified } = object;
  return {
    ...object.headers,
    ...Object.fromEntries(overrides),
    ...part,
    ETag,
    LastModified,
    ContentLength: part.Body.length,
    AcceptRanges: "bytes",
  };
}

export function store(context: Context, object: StoredObject): StoredObject {
  const key = String(context.input.Key);
  if (Buffer.byteLength(key) > MAX_KEY_BYTES) throw new Refusal(400, "KeyTooLongError", "Your key is too long");
  checkWrite(context);
  bucketOf(context).objects.set(key, object);
  return object;
}

export function copySource({ state, input }: Context): StoredObject {
  const [Bucket, ...key] = decodeURIComponent(String(input.CopySource).replace(/^\/|\?.*/g, "")).split("/");
  const source = objectOf({ state, input: { Bucket, Key: key.join("/") } });
  checkRead(input, source, "CopySource");
  return source;
}

export const objects: Handlers = {
  getObject: read,
  headObject: read,
  putObject(context) {
    const { state, input } = context;
    const body = bodyIn(input);
    if (input.ContentMD5 && input.ContentMD5 !== md5(body).toString("base64"))
      throw new Refusal(400, "BadDigest", "The Content-MD5 you specified did not match what we received.");
    return { ETag: store(context, newObject(state, body, keptHeaders(input))).ETag };
  },
  copyObject(context) {
    const { state, input } = context;
    const source = copySource(context);
    const replacing = input.MetadataDirective === "REPLACE";
    if (
      source === bucketOf(context).objects.get(String(input.Key)) &&
      !replacing &&
      !input.StorageClass &&
      !input.ServerSideEncryption
    ) {
      throw new Refusal(400, "InvalidRequest", "An object cannot be copied onto itself unless something changes.");
    }
    const { ETag, LastModified } = store(
      context,
      newObject(state, source.body, replacing ? keptHeaders(input) : source.headers),
    );
    return { CopyObjectResult: { ETag, LastModified } };
  },
  deleteObject(context) {
    checkWrite(context);
    bucketOf(context).objects.delete(String(context.input.Key));
    return {};
  },
  deleteObjects(context) {
    const bucket = bucketOf(context);
    const keys = peekList(context.input, "Delete", "Objects").map((object) => peekText(object, "Key") ?? "");
    if (keys.length === 0 || keys.length > MAX_DELETES)
      throw new Refusal(400, "MalformedXML", `Name from 1 to ${MAX_DELETES} objects.`);
    for (const key of keys) bucket.objects.delete(key);
    return peek(context.input, "Delete", "Quiet") ? {} : { Deleted: keys.map((Key) => ({ Key })) };
  },
};
