import { createHash } from "node:crypto";
import { collect, orThrow } from "@org/integration-core";
import { expect, test } from "vitest";
import { MiB } from "./start.js";
import type { Store } from "./store.js";

const Bucket = "contract";
const sum = (algorithm: string, body: string | Buffer) => createHash(algorithm).update(body).digest("base64");

/** Versions, tags, checksums, stored headers and copy ranges. */
export function objectContract({ s3, differs }: Store) {
  const versioned = async (name: string) => {
    orThrow(await s3().createBucket({ Bucket: name }));
    orThrow(await s3().putBucketVersioning({ Bucket: name, VersioningConfiguration: { Status: "Enabled" } }));
    return { Bucket: name, Key: "k" };
  };

  test("versions and delete markers", async () => {
    const object = await versioned("versions");
    expect(await s3().getBucketVersioning(object)).toBeSuccess({ Status: "Enabled" });
    const put = async (Body: string) => orThrow(await s3().putObject({ ...object, Body })).VersionId!;
    const [first, second] = [await put("one"), await put("two")];
    expect(await s3().readText({ ...object, VersionId: first })).toBeSuccess("one");
    expect(await s3().headObject(object)).toBeSuccess({ VersionId: second });

    const marker = orThrow(await s3().deleteObject(object));
    expect(marker.DeleteMarker).toBe(true);
    expect(await s3().readText(object)).toFailWith("NotFound", { code: "NoSuchKey" });
    expect(await s3().readText({ ...object, VersionId: marker.VersionId })).toFailWith("NotFound");
    expect(orThrow(await s3().listObjectsV2(object)).Contents).toBeUndefined();
    expect(await s3().listObjectVersions(object)).toBeSuccess({
      DeleteMarkers: [{ VersionId: marker.VersionId, IsLatest: true }],
      Versions: [second, first].map((VersionId) => ({ VersionId, IsLatest: false, Size: 3 })),
    });
    expect(await s3().deleteBucket(object)).toFailWith("Conflict", { code: "BucketNotEmpty" });

    expect(await s3().deleteObject({ ...object, VersionId: marker.VersionId })).toBeSuccess({ DeleteMarker: true });
    expect(await s3().readText(object)).toBeSuccess("two");
    expect(await s3().copyObject({ ...object, Key: "old", CopySource: `versions/k?versionId=${first}` })).toBeSuccess();
    expect(await s3().readText({ ...object, Key: "old" })).toBeSuccess("one");
    expect(await s3().deleteObjects({ ...object, Delete: { Objects: [{ Key: "k", VersionId: second }] } })).toBeSuccess(
      {
        Deleted: [{ Key: "k", VersionId: second }],
      },
    );
    expect(await s3().readText({ ...object, VersionId: second })).toFailWith("NotFound");
    await s3().deleteObject({ ...object, VersionId: second });
    await s3().deleteObject({ ...object, VersionId: "unknown" });
    expect(await s3().readText(object)).toBeSuccess("one");
  });

  test("suspended versioning keeps one null version", async () => {
    const object = await versioned("suspended");
    const { VersionId } = orThrow(await s3().putObject({ ...object, Body: "kept" }));
    await s3().putBucketVersioning({ ...object, VersioningConfiguration: { Status: "Suspended" } });
    for (const Body of ["a", "bb"]) await s3().putObject({ ...object, Body });
    expect(await s3().listObjectVersions(object)).toBeSuccess({
      Versions: [{ VersionId: "null", Size: 2 }, { VersionId }],
    });
  });

  test("versions are walked under EncodingType, whatever their keys", async () => {
    const object = await versioned("walked");
    const ids = [];
    for (const Key of ["é", "a/b", "a+b", "a%2Fb", "a b"].flatMap((key) => [key, key]))
      ids.unshift(orThrow(await s3().putObject({ ...object, Key, Body: "" })).VersionId);
    const pages = s3().paginateListObjectVersions({ Bucket: "walked", EncodingType: "url" }, { pageSize: 1 });
    expect(await collect(pages, ({ Versions }) => Versions?.map(({ VersionId }) => VersionId))).toBeSuccess(ids);
  });

  test("tags", async () => {
    const object = { Bucket, Key: "tagged" };
    await s3().putObject({ ...object, Body: "a", Tagging: "team=a%20b" });
    expect(await s3().getObjectTagging(object)).toBeSuccess({ TagSet: [{ Key: "team", Value: "a b" }] });
    expect(await s3().getObject(object)).toBeSuccess({ TagCount: 1 });
    const TagSet = [{ Key: "state", Value: "done" }];
    await s3().putObjectTagging({ ...object, Tagging: { TagSet } });
    await s3().copyObject({ Bucket, Key: "tagged-copy", CopySource: `${Bucket}/tagged` });
    expect(await s3().getObjectTagging({ Bucket, Key: "tagged-copy" })).toBeSuccess({ TagSet });
    const tooMany = Array.from({ length: 11 }, (_, index) => ({ Key: `k${index}`, Value: "" }));
    expect(await s3().putObjectTagging({ ...object, Tagging: { TagSet: tooMany } })).toFailWith("InvalidRequest");
    await s3().deleteObjectTagging(object);
    expect(orThrow(await s3().getObjectTagging(object)).TagSet ?? []).toEqual([]);
    await s3().putBucketTagging({ Bucket, Tagging: { TagSet } });
    expect(await s3().getBucketTagging({ Bucket })).toBeSuccess({ TagSet });
  });

  test("stored headers come back, and a copy keeps or replaces them", async () => {
    const object = { Bucket, Key: "headers" };
    const headers = {
      CacheControl: "max-age=60",
      ContentDisposition: "attachment",
      ContentEncoding: "identity",
      ContentLanguage: "nl",
      ContentType: "a/b",
      Expires: new Date(2e12),
      Metadata: { a: "b" },
    };
    await s3().putObject({ ...object, ...headers, Body: "a", WebsiteRedirectLocation: "/x" });
    expect(await s3().headObject(object)).toBeSuccess({ ...headers, WebsiteRedirectLocation: "/x" });
    expect(await s3().getObject({ ...object, ResponseContentType: "c/d" })).toBeSuccess({ ContentType: "c/d" });
    const copy = { Bucket, Key: "headers-copy", CopySource: `${Bucket}/headers` };
    await s3().copyObject(copy);
    expect(await s3().headObject(copy)).toBeSuccess(headers);
    await s3().copyObject({ ...copy, MetadataDirective: "REPLACE", ContentType: "e/f" });
    expect(await s3().headObject(copy)).toBeSuccess({
      ContentType: "e/f",
      Metadata: expect.not.objectContaining({ a: "b" }),
    });
    expect(await s3().putObject({ ...object, Body: "a", StorageClass: "COLD" as never })).toFailWith("InvalidRequest");
  });

  test("checksums", async () => {
    const object = { Bucket, Key: "summed" };
    const part = { ...object, PartNumber: 1, UploadId: orThrow(await s3().createMultipartUpload(object)).UploadId };
    const wrong = { Body: "a", ContentMD5: sum("md5", "b") };
    expect(await s3().putObject({ ...object, ...wrong })).toFailWith("InvalidRequest", { code: "BadDigest" });
    expect(await s3().uploadPart({ ...part, ...wrong })).toFailWith("InvalidRequest", { code: "BadDigest" });
    await s3().abortMultipartUpload(part);

    const reason = "Ceph 16 knows no x-amz-checksum header";
    const ChecksumSHA256 = sum("sha256", "a");
    expect((await s3().putObject({ ...object, Body: "b", ChecksumSHA256 })).isOk).toBe(differs(reason, false, true));
    await s3().putObject({ ...object, Body: "a", ChecksumSHA256 });
    const head = orThrow(await s3().headObject({ ...object, ChecksumMode: "ENABLED" }));
    expect(head.ChecksumSHA256).toBe(differs(reason, ChecksumSHA256, undefined));
    expect(orThrow(await s3().headObject(object)).ChecksumSHA256).toBeUndefined();

    const bodies = [Buffer.alloc(5 * MiB), Buffer.from("end")];
    await s3().upload({ ...object, Body: Buffer.concat(bodies), ChecksumAlgorithm: "SHA256" }, { partSize: 5 * MiB });
    const composite = sum("sha256", Buffer.concat(bodies.map((body) => Buffer.from(sum("sha256", body), "base64"))));
    expect(orThrow(await s3().headObject({ ...object, ChecksumMode: "ENABLED" })).ChecksumSHA256).toBe(
      differs(reason, `${composite}-2`, undefined),
    );
  });

  test("copy ranges", async () => {
    await s3().putObject({ Bucket, Key: "source", Body: "0123456789" });
    const object = { Bucket, Key: "ranged" };
    const upload = { ...object, UploadId: orThrow(await s3().createMultipartUpload(object)).UploadId };
    const copy = (CopySourceRange: string) =>
      s3().uploadPartCopy({ ...upload, PartNumber: 1, CopySource: `${Bucket}/source`, CopySourceRange });
    for (const range of ["bytes=0-10", "bytes=5-2"]) expect(await copy(range)).toFailWith("InvalidRequest");
    expect((await copy("bytes=-3")).isOk).toBe(differs("Ceph reads a missing first byte as 0", false, true));
    const { ETag } = orThrow(await copy("bytes=2-4")).CopyPartResult!;
    await s3().completeMultipartUpload({ ...upload, MultipartUpload: { Parts: [{ PartNumber: 1, ETag }] } });
    expect(await s3().readText(object)).toBeSuccess("234");
  });
}
