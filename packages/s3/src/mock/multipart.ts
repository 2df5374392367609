import type { CompletedPart } from "@aws-sdk/client-s3";
import { pageOf } from "@org/integration-core/testing";
import { algorithmsIn, digest, md5, mismatch, modelled, verified, type Checksums } from "./checksums.js";
import { bucketOf, type Context, type Handlers, type InputOf } from "./context.js";
import { Refusal } from "./failures.js";
import { copySource, DEFAULT_CHECKSUM, store } from "./objects.js";
import { inCopyRange } from "./ranges.js";
import { newContent, newId, newTime, OWNER, type Content, type Upload } from "./state.js";
import { encryptionOf, storedHeaders } from "./stored-headers.js";
import { tagsIn } from "./tagging.js";

const MIN_PART_BYTES = 5 * 2 ** 20;
const MAX_PARTS = 10_000;
const MAX_LISTED_PARTS = 1000;

const invalid = (message: string): Refusal => new Refusal(400, "InvalidRequest", message);

function uploadOf(context: Context<InputOf<"abortMultipartUpload">>): Upload {
  const upload = bucketOf(context).uploads.get(String(context.input.UploadId));
  if (!upload || upload.Key !== context.input.Key)
    throw new Refusal(404, "NoSuchUpload", "The specified upload does not exist.");
  return upload;
}

async function addPart(context: Context<InputOf<"uploadPart">>, body: Buffer): Promise<Content> {
  const { PartNumber = 0 } = context.input;
  if (!(PartNumber >= 1 && PartNumber <= MAX_PARTS))
    throw new Refusal(400, "InvalidArgument", `Part number must be from 1 to ${MAX_PARTS}.`);
  const { ChecksumAlgorithm, parts } = uploadOf(context);
  const checksums = await verified(context.input, body, ChecksumAlgorithm);
  if (ChecksumAlgorithm && algorithmsIn(checksums)[0] !== modelled(ChecksumAlgorithm))
    throw invalid(`Checksum Type mismatch occurred, expected checksum Type: ${ChecksumAlgorithm.toLowerCase()}`);
  const part = newContent(context.state, body, checksums);
  parts.set(PartNumber, part);
  return part;
}

function chosenParts({ parts, ChecksumType }: Upload, listed: readonly CompletedPart[]): Content[] {
  if (listed.length === 0) throw new Refusal(400, "MalformedXML", "Name at least one part.");
  if (listed.some(({ PartNumber = 0 }, index) => PartNumber <= (listed[index - 1]?.PartNumber ?? 0)))
    throw new Refusal(400, "InvalidPartOrder", "The list of parts was not in ascending order.");
  return listed.map((given, index) => {
    const part = parts.get(given.PartNumber ?? 0);
    const sums = algorithmsIn(given);
    const isSame =
      part?.ETag.slice(1, -1) === given.ETag?.replaceAll('"', "") &&
      sums.every((name) => given[`Checksum${name}`] === part?.checksums[`Checksum${name}`]);
    if (!part || !isSame)
      throw new Refusal(400, "InvalidPart", "One or more of the specified parts could not be found.");
    if (ChecksumType === "COMPOSITE" && sums.length === 0)
      throw invalid("The upload was created with a checksum, so the complete request must include each part's.");
    if (index < listed.length - 1 && part.body.length < MIN_PART_BYTES)
      throw new Refusal(400, "EntityTooSmall", "Your proposed upload is smaller than the minimum allowed size");
    return part;
  });
}

/** A composite checksum is made from the parts' checksums, and ends in their number. */
async function checksumOf(
  upload: Upload,
  parts: readonly Content[],
  body: Buffer,
  sent: Checksums,
): Promise<Checksums> {
  const { ChecksumType = "FULL_OBJECT", ChecksumAlgorithm = DEFAULT_CHECKSUM } = upload;
  if ((sent.ChecksumType ?? ChecksumType) !== ChecksumType) throw mismatch("checksum type");
  if (ChecksumType === "FULL_OBJECT") return { ...(await verified(sent, body, ChecksumAlgorithm)), ChecksumType };
  const algorithm = modelled(ChecksumAlgorithm);
  const member = `Checksum${algorithm}` as const;
  const value = await digest(
    algorithm,
    Buffer.concat(parts.map(({ checksums }) => Buffer.from(checksums[member] ?? "", "base64"))),
  );
  if ((sent[member]?.split("-")[0] ?? value) !== value) throw mismatch(algorithm);
  return { [member]: `${value}-${parts.length}`, ChecksumType };
}

export const multipart: Handlers = {
  createMultipartUpload(context) {
    const { state, input } = context;
    const { Bucket, Key = "", ChecksumAlgorithm } = input;
    const algorithm = ChecksumAlgorithm && modelled(ChecksumAlgorithm);
    const usualType = algorithm === "CRC64NVME" ? "FULL_OBJECT" : "COMPOSITE";
    const ChecksumType = input.ChecksumType ?? (algorithm && usualType);
    const isOffered = ChecksumType === usualType || algorithm?.startsWith("CRC32");
    if (ChecksumType && !(algorithm && isOffered))
      throw invalid("That checksum type cannot be used with that algorithm.");
    const UploadId = newId(state, "upload");
    const headers = storedHeaders(input);
    bucketOf(context).uploads.set(UploadId, {
      Key,
      Initiated: newTime(state),
      headers,
      tags: tagsIn(input.Tagging),
      ChecksumAlgorithm,
      ChecksumType,
      parts: new Map(),
    });
    return { Bucket, Key, UploadId, ChecksumAlgorithm, ChecksumType, ...encryptionOf(headers) };
  },
  async uploadPart(context) {
    const { ETag, checksums } = await addPart(context, context.input.Body ?? Buffer.of());
    return { ETag, ...checksums, ...encryptionOf(uploadOf(context).headers) };
  },
  async uploadPartCopy(context) {
    const { object, VersionId } = copySource(context);
    const { ETag, LastModified, checksums } = await addPart(
      context,
      inCopyRange(object.body, context.input.CopySourceRange),
    );
    return { CopySourceVersionId: VersionId, CopyPartResult: { ETag, LastModified, ...checksums } };
  },
  async completeMultipartUpload(context) {
    const { state, input, url } = context;
    const upload = uploadOf(context);
    const parts = chosenParts(upload, input.MultipartUpload?.Parts ?? []);
    const bodies = parts.map((part) => part.body);
    const body = Buffer.concat(bodies);
    if ((input.MpuObjectSize ?? body.length) !== body.length) throw invalid("The object's size is not the one given.");
    const checksums = await checksumOf(upload, parts, body, input);
    const tag = `${md5(Buffer.concat(bodies.map(md5))).toString("hex")}-${bodies.length}`;
    const { headers, tags } = upload;
    const object = {
      ...newContent(state, body, checksums, tag),
      headers,
      tags,
      partSizes: bodies.map(({ length }) => length),
    };
    const stored = store(context, object);
    bucketOf(context).uploads.delete(String(input.UploadId));
    return {
      ...stored,
      ...checksums,
      Bucket: input.Bucket,
      Key: input.Key,
      ETag: object.ETag,
      Location: url.origin + url.pathname,
    };
  },
  abortMultipartUpload(context) {
    uploadOf(context);
    bucketOf(context).uploads.delete(String(context.input.UploadId));
    return {};
  },
  listParts(context) {
    const { Bucket, Key, UploadId, PartNumberMarker = "0", MaxParts: asked = MAX_LISTED_PARTS } = context.input;
    const { parts, headers, ChecksumAlgorithm, ChecksumType } = uploadOf(context);
    const later = [...parts].filter(([number]) => number > Number(PartNumberMarker)).toSorted(([a], [b]) => a - b);
    const MaxParts = Math.min(asked, MAX_LISTED_PARTS);
    const { page, next } = pageOf(later, 0, MaxParts);
    return {
      Bucket,
      Key,
      UploadId,
      PartNumberMarker,
      MaxParts,
      ChecksumAlgorithm,
      ChecksumType,
      Owner: OWNER,
      Initiator: OWNER,
      StorageClass: headers.StorageClass ?? "STANDARD",
      Parts: page.map(([PartNumber, { ETag, LastModified, body, checksums }]) => ({
        PartNumber,
        ETag,
        LastModified,
        Size: body.length,
        ...checksums,
      })),
      IsTruncated: next !== undefined,
      NextPartNumberMarker: String(page.at(-1)?.[0] ?? 0),
    };
  },
};
