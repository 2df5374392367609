import { GetObjectCommand } from "@aws-sdk/client-s3";
import type { PresignedPost, PresignedPostOptions } from "@aws-sdk/s3-presigned-post";
import { collect, orThrow, type CallError, type IntegrationTask } from "@org/integration-core";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { expectTypeOf, test } from "vitest";
import { createS3, type GetObjectCommandOutput, type ListBucketsCommandOutput, type ObjectVersion } from "./index.js";
import { mockS3 } from "./testing.js";

const s3 = createS3({
  region: process.env.REGION,
  endpoint: process.env.URL,
  credentials: { accessKeyId: process.env.ID, secretAccessKey: process.env.SECRET },
});
const object = { Bucket: "a", Key: "b" };
declare const schema: StandardSchemaV1<unknown, { id: number }>;

test("methods keep the SDK's types", async () => {
  expectTypeOf(s3.getObject(object)).toEqualTypeOf<IntegrationTask<GetObjectCommandOutput, CallError>>();
  expectTypeOf(s3.send(new GetObjectCommand(object))).toEqualTypeOf<
    IntegrationTask<GetObjectCommandOutput, CallError>
  >();
  expectTypeOf(s3.listBuckets()).toEqualTypeOf<IntegrationTask<ListBucketsCommandOutput, CallError>>();
  expectTypeOf(
    orThrow(await collect(s3.paginateListObjectVersions({ Bucket: "a" }), (page) => page.Versions)),
  ).toEqualTypeOf<ObjectVersion[]>();
  expectTypeOf(orThrow(await s3.readJson(object))).toBeUnknown();
  expectTypeOf(orThrow(await s3.readJson(object, { schema }))).toEqualTypeOf<{ id: number }>();
});

test("wrong arguments do not compile", () => {
  // @ts-expect-error the key is required
  void s3.getObject({ Bucket: "a" });
  // @ts-expect-error a type needs a schema to back it
  void s3.readJson<{ id: number }>(object);
  // @ts-expect-error it would fight the policy
  createS3({ maxAttempts: 5 });
});

test("the mock is typed by the operation's name", () => {
  const mock = mockS3();
  for (const call of mock.calls)
    if (call.operation === "putObject") expectTypeOf(call.input.Key).toEqualTypeOf<string | undefined>();
  // @ts-expect-error the length is a number
  mock.reply("headObject", { ContentLength: "1" });
});

declare const postOptions: PresignedPostOptions;

test("presignPost has the SDK's types, and deleteMany takes keys or a listing's entries", async () => {
  expectTypeOf(orThrow(await s3.presignPost(postOptions))).toEqualTypeOf<PresignedPost>();
  const versions: ObjectVersion[] = [];
  const { Contents = [] } = orThrow(await s3.listObjectsV2({ Bucket: "a" }));
  for (const Keys of [["a"], new Set(["a"]), Contents, versions])
    expectTypeOf(orThrow(await s3.deleteMany({ Bucket: "a", Keys })).deleted).toEqualTypeOf<number>();
  // @ts-expect-error a string would be its letters
  void s3.deleteMany({ Bucket: "a", Keys: "abc" });
});
