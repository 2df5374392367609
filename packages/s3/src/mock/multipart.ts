import { peek, peekList, peekText } from "@org/integration-core/adapter";
import { pageOf } from "@org/integration-core/testing";
import { inRange } from "./conditions.js";
import { Refusal } from "./failures.js";
import { copySource, store } from "./objects.js";
import {
  asListed,
  bodyIn,
  bucketOf,
  byBytes,
  keptHeaders,
  md5,
  newObject,
  type Context,
  type Handlers,
  type StoredObject,
  type Upload,
} from "./state.js";

const MIN_PART_BYTES = 5 * 2 ** 20;
const MAX_PARTS = 10_000;

function uploadOf(context: Context): Upload {
  const upload = bucketOf(context).uploads.get(String(context.input.UploadId));
  if (!upload || upload.Key !== context.input.Key)
    throw new Refusal(404, "NoSuchUpload", "The specified upload does not exist.");
  return upload;
}

function addPart(context: Context, body: Buffer): StoredObject {
  const number = Number(context.input.PartNumber);
  if (!(number >= 1 && number <= MAX_PARTS))
    throw new Refusal(400, "InvalidArgument", `Part number must be from 1 to ${MAX_PARTS}.`);
  const part = newObject(context.state, body, {});
  uploadOf(context).parts.set(number, part);
  return part;
}

function chosenParts(context: Context): StoredObject[] {
  const { parts } = uploadOf(context);
  const listed = peekList(context.input, "MultipartUpload", "Parts");
  const numbers = listed.map((each) => Number(peek(each, "PartNumber")));
  if (listed.length === 0) throw new Refusal(400, "MalformedXML", "Name at least one part.");
  if (numbers.some((number, index) => number <= (numbers[index - 1] ?? 0)))
    throw new Refusal(400, "InvalidPartOrder", "The list of parts was not in ascending order.");
  return numbers.map((number, index) => {
    const part = parts.get(number);
    if (!part || part.ETag.slice(1, -1) !== peekText(listed[index], "ETag")?.replaceAll('"', ""))
      throw new Refusal(400, "InvalidPart", "One or more of the specified parts could not be found.");
    if (index < numbers.length - 1 && part.body.length < MIN_PART_BYTES)
      throw new Refusal(400, "EntityTooSmall", "Your proposed upload is smaller than the minimum allowed size");
    return part;
  });
}

export const multipart: Handlers = {
  createMultipartUpload(context) {
    const { state, input } = context;
    const UploadId = `upload-${String(state.sequence.nextId()).padStart(8, "0")}`;
    bucketOf(context).uploads.set(UploadId, {
      Key: String(input.Key),
      Initiated: state.sequence.nextTime(),
      headers: keptHeaders(input),
      parts: new Map(),
    });
    return { Bucket: input.Bucket, Key: input.Key, UploadId };
  },
  uploadPart: (context) => ({ ETag: addPart(context, bodyIn(context.input)).ETag }),
  uploadPartCopy: (context) => ({
    CopyPartResult: addPart(context, inRange(copySource(context).body, context.input.CopySourceRange).Body),
  }),
  completeMultipartUpload(context) {
    const { state, input } = context;
    const bodies = chosenParts(context).map(({ body }) => body);
    const tag = `${md5(Buffer.concat(bodies.map(md5))).toString("hex")}-${bodies.length}`;
    const { ETag } = store(context, newObject(state, Buffer.concat(bodies), uploadOf(context).headers, tag));
    bucketOf(context).uploads.delete(String(input.UploadId));
    return { Bucket: input.Bucket, Key: input.Key, ETag };
  },
  abortMultipartUpload: (context) => (
    uploadOf(context),
    bucketOf(context).uploads.delete(String(context.input.UploadId)),
    {}
  ),
  listParts(context) {
    const { input } = context;
    const later = [...uploadOf(context).parts]
      .filter(([number]) => number > Number(input.PartNumberMarker ?? 0))
      .toSorted(([a], [b]) => a - b);
    const { page, next } = pageOf(later, 0, Number(input.MaxParts ?? 1000));
    const Parts = page.map(([PartNumber, part]) => ({ ...part, PartNumber, Size: part.body.length }));
    return { ...input, Parts, IsTruncated: next !== undefined, NextPartNumberMarker: page.at(-1)?.[0] };
  },
  listMultipartUploads(context) {
    const { input } = context;
    const [prefix = "", key = "", id] = ["Prefix", "KeyMarker", "UploadIdMarker"].map((name) => peekText(input, name));
    const later = [...bucketOf(context).uploads]
      .map(([UploadId, { Key, Initiated }]) => ({ UploadId, Key, Initiated }))
      .filter(
        ({ Key, UploadId }) =>
          Key.startsWith(prefix) && (byBytes(Key, key) > 0 || (Key === key && id !== undefined && UploadId > id)),
      )
      .toSorted((a, b) => byBytes(a.Key, b.Key));
    const { page, next } = pageOf(later, 0, Number(input.MaxUploads ?? 1000));
    return {
      ...input,
      Uploads: page.map((upload) => ({ ...upload, Key: asListed(input, upload.Key) })),
      IsTruncated: next !== undefined,
      NextKeyMarker: asListed(input, page.at(-1)?.Key ?? ""),
      NextUploadIdMarker: page.at(-1)?.UploadId,
    };
  },
};
