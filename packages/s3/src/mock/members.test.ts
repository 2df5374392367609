import { watchMembers } from "@org/fault-server";
import { orThrow } from "@org/integration-core";
import { setupServer } from "msw/node";
import { afterAll, beforeAll, expect, test } from "vitest";
import { createS3 } from "../index.js";
import { operationNamed } from "../schema/operations.js";
import { BASE, OBJECT } from "../test-support/start.js";
import { mockS3 } from "../testing.js";
import { HANDLERS } from "./answer.js";
import { REFUSED } from "./refused.js";

/** Members that the mock takes and ignores, each with the reason why S3's answer would be the same. */
const HARMLESS = {
  "the mock has one account, which owns and pays for everything": /^(Expected(Source)?BucketOwner|RequestPayer)$/,
  "they show only in the ACL operations, which are refused": /^(ACL|Grant\w+|ObjectOwnership)$/,
  "HTTP itself uses it": /^ContentLength$/,
  "nothing can be locked, annotated or restored":
    /^(BypassGovernanceRetention|AnnotationDirective|OptionalObjectAttributes)$/,
  "it only reaches KMS": /^SSEKMSEncryptionContext$/,
};
/** The SDK computes these over the XML that it wrote itself. */
const OF_THE_DOCUMENT = /^(put\w+(Tagging|Versioning)|deleteObjects)\.(ContentMD5|ChecksumAlgorithm)$/;

const read = watchMembers(HANDLERS);
const mock = mockS3();
const server = setupServer(...mock.handlers);
const s3 = createS3(BASE);
beforeAll(() => server.listen({ onUnhandledRequest: "error" }));
afterAll(() => server.close());

async function call(operation: string, more = {}) {
  mock.reset();
  mock.seed({ buckets: [{ name: "acme", objects: ["a.txt", "source"].map((key) => ({ key, body: "a" })) }] });
  const { UploadId } = orThrow(await s3.createMultipartUpload(OBJECT));
  const { ETag } = orThrow(await s3.uploadPart({ ...OBJECT, UploadId, PartNumber: 1, Body: "a" }));
  return Object(s3)[operation]({
    ...OBJECT,
    ...(operation.includes("Part") && { PartNumber: 1 }),
    UploadId,
    Body: "a",
    CopySource: "acme/source",
    MetadataDirective: "REPLACE",
    TaggingDirective: "REPLACE",
    Tagging: operation.endsWith("Tagging") ? { TagSet: [] } : "a=b",
    Delete: { Objects: [{ Key: "a.txt" }] },
    MultipartUpload: { Parts: [{ PartNumber: 1, ETag }] },
    VersioningConfiguration: { Status: "Enabled" },
    ...more,
  });
}

const SAMPLES: Record<string, unknown> = { number: 1, boolean: true, date: new Date(0) };

test.each(Object.keys(HANDLERS))("each member of %s is read, harmless or refused", async (operation) => {
  await call(operation);
  const members = operationNamed(operation).input;
  const isHarmless = (name: string) =>
    Object.values(HARMLESS).some((names) => names.test(name)) || OF_THE_DOCUMENT.test(`${operation}.${name}`);
  const unread = members.filter(({ name }) => !read.get(operation)?.has(name) && !isHarmless(name));
  expect(unread.map(({ name }) => name).filter((name) => !REFUSED.includes(name))).toEqual([]);
  for (const { name, shape } of unread)
    expect(await call(operation, { [name]: SAMPLES[shape.type] ?? "x" })).toFailWith("InvalidRequest", {
      message: expect.stringContaining(`mock.reply("${operation}"`),
    });
});
