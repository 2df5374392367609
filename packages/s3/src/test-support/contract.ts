import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Readable, Writable } from "node:stream";
import { collect, orThrow } from "@org/integration-core";
import { beforeAll, expect, test } from "vitest";
import { createS3, type S3Adapter, type S3Options } from "../index.js";
import { objectContract } from "./contract-objects.js";
import { signedContract } from "./contract-signed.js";
import { BASE, MiB, scratchFolder } from "./start.js";

/** What the mock and a real store must both do. `open` gives the options that reach it, and a way to close it. */
export function contract(name: "mock" | "Ceph", open: () => Promise<[S3Options, () => void]>) {
  const Bucket = "contract";
  let options: S3Options;
  let s3: S3Adapter;
  /** A known difference is asserted on both sides, so that it cannot go stale. */
  const differs = <T>(_reason: string, mock: T, ceph: T) => (name === "mock" ? mock : ceph);
  const holds = async (Key: string, bytes: Buffer) => bytes.equals(orThrow(await s3.readBytes({ Bucket, Key })));

  beforeAll(async () => {
    const [reaching, close] = await open();
    s3 = createS3((options = { ...BASE, ...reaching }));
    orThrow(await s3.createBucket({ Bucket }));
    return () => (s3.destroy(), close());
  });

  test("credentials", async () => {
    const as = (keys: object) =>
      createS3({ ...options, credentials: { ...Object(options.credentials), ...keys } }).listObjectsV2({ Bucket });
    expect(await as({ accessKeyId: "UNKNOWN" })).toFailWith("Unauthenticated", { code: "InvalidAccessKeyId" });
    expect((await as({ secretAccessKey: "wrong" })).mapErr(({ kind }) => kind).toJSON()).toMatchObject(
      differs<object>("the mock checks no signature in a header", { variant: "Ok" }, { error: "Unauthenticated" }),
    );
    expect(await createS3({ ...options, systemClockOffset: -3_600_000 }).listBuckets()).toBeSuccess({
      Buckets: [{ Name: Bucket }],
    });
  });

  test("buckets", async () => {
    expect((await s3.createBucket({ Bucket })).isOk).toBe(
      differs("Ceph, like us-east-1 alone, lets the owner create it again", false, true),
    );
    expect(await s3.headBucket({ Bucket: "none" })).toFailWith("NotFound");
    expect(await s3.putObject({ Bucket: "none", Key: "a", Body: "a" })).toFailWith("NotFound", {
      code: "NoSuchBucket",
    });
    await s3.putObject({ Bucket, Key: "a", Body: "a" });
    expect(await s3.deleteBucket({ Bucket })).toFailWith("Conflict", { code: "BucketNotEmpty" });
  });

  test("a download in parallel ranges", async () => {
    const [object, Body, path] = [{ Bucket, Key: "ranges" }, randomBytes(21 * MiB), join(scratchFolder(), "ranges")];
    const ranges: string[] = [];
    const watched = createS3({
      ...options,
      policy: { onEvent: ({ type }) => type === "call-end" && ranges.push(type) },
    });
    for (const partSize of [32 * MiB, 5 * MiB]) {
      orThrow(await s3.upload({ ...object, Body }, { partSize }));
      expect(await watched.download(object, path, { partSize: 4 * MiB })).toBeSuccess({ ContentLength: Body.length });
      expect([Body.equals(readFileSync(path)), ranges.splice(0).length]).toEqual([true, 6]);
    }
    let replaced: PromiseLike<unknown> | undefined;
    const replacing = new Writable({
      write: (_chunk, _encoding, done) =>
        void (replaced ??= s3.putObject({ ...object, Body: "new" })).then(() => done()),
    });
    expect(await s3.download(object, replacing, { partSize: MiB })).toFailWith("Conflict");
  });

  test("deleteMany", async () => {
    const Keys = ["many/<a> & 'b'", "many/ c\r\n", "many/é", "many/bell\u0007"];
    for (const Key of Keys) orThrow(await s3.putObject({ Bucket, Key, Body: "a" }));
    const absent = Array.from({ length: 1_200 }, (_, index) => `many/absent-${index}`);
    expect(await s3.deleteMany({ Bucket, Keys: [...absent, ...Keys] })).toBeSuccess({ deleted: 1_204 });
    for (const Key of Keys) expect(await s3.headObject({ Bucket, Key })).toFailWith("NotFound");
    expect(await s3.deleteMany({ Bucket: "none", Keys })).toFailWith("NotFound", { details: { keys: Keys } });
  });

  test("metadata, ranges and conditions", async () => {
    const object = { Bucket, Key: "digits" };
    const { ETag } = orThrow(
      await s3.putObject({ ...object, Body: "0123456789", ContentType: "text/plain", Metadata: { owner: "me" } }),
    );
    expect(await s3.headObject(object)).toBeSuccess({
      ETag: '"781e5e245d69b566979b86e28d23f2c7"',
      ContentLength: 10,
      ContentType: "text/plain",
      Metadata: { owner: "me" },
    });
    for (const [Range, text] of [
      ["bytes=2-4", "234"],
      ["bytes=8-", "89"],
      ["bytes=-3", "789"],
    ])
      expect(await s3.readText({ ...object, Range })).toBeSuccess(text);
    expect(await s3.readText({ ...object, Range: "bytes=10-" })).toFailWith("InvalidRequest", { code: "InvalidRange" });
    expect(await s3.readText({ ...object, IfNoneMatch: ETag })).toFailWith("HttpException", { code: "NotModified" });
    expect(await s3.readText({ ...object, IfMatch: '"other"' })).toFailWith("Conflict", { status: 412 });
    expect(await s3.putObject({ ...object, Body: "x", IfNoneMatch: "*" })).toFailWith("Conflict", { status: 412 });
    expect(await s3.readText({ Bucket, Key: "none" })).toFailWith("NotFound", { code: "NoSuchKey" });
  });

  test.each(["日本語/ü.txt", "a b+c%20d?e#f&g=h", `<x y="z">&amp;'`, "😀//twice"])(
    "the key %s is put, copied, listed and deleted",
    async (text) => {
      const [Key, copy] = [`keys/${text}`, `keys/${text}.copy`];
      await s3.putObject({ Bucket, Key, Body: text });
      expect(
        await s3.copyObject({ Bucket, Key: copy, CopySource: `${Bucket}/${encodeURIComponent(Key)}` }),
      ).toBeSuccess({ CopyObjectResult: { ETag: expect.any(String) } });
      expect(await s3.readText({ Bucket, Key: copy })).toBeSuccess(text);
      expect(await s3.listObjectsV2({ Bucket, Prefix: Key })).toBeSuccess({ Contents: [{ Key }, { Key: copy }] });
      expect(await s3.deleteObjects({ Bucket, Delete: { Objects: [{ Key }, { Key: copy }] } })).toBeSuccess({
        Deleted: expect.arrayContaining([{ Key }, { Key: copy }]),
      });
      expect(await s3.headObject({ Bucket, Key })).toFailWith("NotFound");
    },
  );

  test("listings page through keys and prefixes", async () => {
    for (const key of ["c", "b/1", "a", "b/2", "d/1"]) await s3.putObject({ Bucket, Key: `list/${key}`, Body: "" });
    const names = collect(
      s3.paginateListObjectsV2({ Bucket, Prefix: "list/", Delimiter: "/" }, { pageSize: 1 }),
      ({ Contents = [], CommonPrefixes = [] }) => [
        ...Contents.map(({ Key }) => Key),
        ...CommonPrefixes.map(({ Prefix }) => Prefix),
      ],
    );
    expect(await names).toBeSuccess(["list/a", "list/b/", "list/c", "list/d/"]);
  });

  test("streams of known and unknown length, in one request and in parts", async () => {
    const bytes = randomBytes(20 * MiB);
    const small = bytes.subarray(0, 100_000);
    expect(
      await s3.putObject({ Bucket, Key: "stream", Body: Readable.from([small]), ContentLength: small.length }),
    ).toBeSuccess();
    expect(await s3.putObject({ Bucket, Key: "whole", Body: bytes })).toBeSuccess();
    expect(await s3.upload({ Bucket, Key: "parts", Body: Readable.from([bytes]), ContentType: "a/b" })).toBeSuccess({
      ETag: differs("Ceph 16 leaves it out of this reply", expect.stringContaining("-3"), ""),
    });
    expect(await s3.headObject({ Bucket, Key: "parts" })).toBeSuccess({ ETag: expect.stringContaining("-3") });
    expect([await holds("stream", small), await holds("whole", bytes)]).toEqual([true, true]);
    const path = join(scratchFolder(), "parts");
    expect(await s3.download({ Bucket, Key: "parts" }, path)).toBeSuccess({ ContentType: "a/b" });
    expect(bytes.equals(readFileSync(path))).toBe(true);
    const chunked = await s3.putObject({
      Bucket,
      Key: "chunked",
      Body: Readable.from([small]),
      ContentLength: small.length,
      ChecksumAlgorithm: "CRC32",
    });
    expect(chunked.isOk && (await holds("chunked", small))).toBe(
      differs("Ceph 16 answers an aws-chunked body with 411", true, false),
    );
  });

  test("multipart uploads are listed, checked and aborted", async () => {
    const uploads = [];
    for (const Key of ["open/1", "open/2"])
      uploads.push({ Bucket, Key, UploadId: orThrow(await s3.createMultipartUpload({ Bucket, Key })).UploadId });
    const upload = uploads[0]!;
    const Parts = [];
    for (const PartNumber of [1, 2])
      Parts.push({ PartNumber, ETag: orThrow(await s3.uploadPart({ ...upload, PartNumber, Body: "tiny" })).ETag });
    expect(await collect(s3.paginateListParts(upload, { pageSize: 1 }), (page) => page.Parts)).toBeSuccess(Parts);
    expect(
      await collect(s3.paginateListMultipartUploads({ Bucket }, { pageSize: 1 }), (page) => page.Uploads),
    ).toBeSuccess([{ Key: "open/1" }, { Key: "open/2" }]);
    expect(await s3.completeMultipartUpload({ ...upload, MultipartUpload: { Parts } })).toFailWith("InvalidRequest", {
      code: "EntityTooSmall",
    });
    for (const each of uploads) expect(await s3.abortMultipartUpload(each)).toBeSuccess();
    expect(await s3.listParts(upload)).toFailWith("NotFound");
  });

  test("open uploads are walked under EncodingType, whatever their keys", async () => {
    const keys = ["enc/a b", "enc/a%2Fb", "enc/a&b", "enc/a+b", "enc/a-b", "enc/a/b", "enc/é"];
    const ids = [];
    for (const Key of keys) ids.push(orThrow(await s3.createMultipartUpload({ Bucket, Key })).UploadId);
    const pages = s3.paginateListMultipartUploads({ Bucket, Prefix: "enc/", EncodingType: "url" }, { pageSize: 1 });
    expect(await collect(pages, ({ Uploads }) => Uploads?.map(({ UploadId }) => UploadId))).toBeSuccess(ids);
    for (const [index, Key] of keys.entries()) await s3.abortMultipartUpload({ Bucket, Key, UploadId: ids[index] });
  });

  test("an accent in a header works before a body of text, as in the SDK, and is refused before bytes", async () => {
    const object = { Bucket, Key: "accent", Metadata: { owner: "Zoë" } };
    for (const Body of ["a", "a".repeat(MiB)]) expect(await s3.putObject({ ...object, Body })).toBeSuccess();
    expect(await s3.putObject({ ...object, Body: Buffer.from("a") })).toFailWith("InvalidRequest", { attempts: 0 });
  });

  const store = { s3: () => s3, options: () => options, differs };
  objectContract(store);
  signedContract(store);
}
