import { Readable } from "node:stream";
import { GetObjectCommand } from "@aws-sdk/client-s3";
import { orThrow } from "@org/integration-core";
import { setupServer } from "msw/node";
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test } from "vitest";
import { createS3 } from "./index.js";
import { operationNames } from "./schema/operations.js";
import { BASE, KEYS, OBJECT, validInput } from "./test-support/start.js";
import { mockS3 } from "./testing.js";

const endpoint = "https://store.example.test/s3";
const mock = mockS3({ endpoint });
const server = setupServer(...mock.handlers);
const s3 = createS3({ ...BASE, endpoint, disableHostPrefix: true });

beforeAll(() => server.listen({ onUnhandledRequest: "error" }));
afterAll(() => server.close());
beforeEach(() => {
  mock.reset();
  mock.seed({ buckets: [{ name: "acme", objects: [{ key: "a.txt", body: "seeded" }] }] });
});

test("reply works for every operation of the SDK, and the call has its input", async () => {
  for (const name of operationNames()) {
    mock.reply(name as never, {} as never);
    expect(await Object(s3)[name](validInput(name))).toBeSuccess();
    const { AnnotationPayload: _bytes, ...input } = validInput(name);
    expect(mock.calls.at(-1)).toMatchObject({ operation: name, input });
  }
});

test("a reply's data comes back through the SDK's own parser", async () => {
  const acl = {
    Owner: { ID: "<me>" },
    Grants: [{ Grantee: { Type: "Group" as const, URI: "u" }, Permission: "READ" as const }],
  };
  mock.reply("getObjectAcl", acl);
  mock.reply("getBucketLocation", { LocationConstraint: "eu-west-1" });
  mock.reply("getObject", ({ Key }) => ({ Body: Key, LastModified: new Date(1000), Metadata: { a: "b" } }));
  mock.reply("selectObjectContent", { Payload: "1,2" });
  expect(await s3.getObjectAcl(OBJECT)).toBeSuccess(acl);
  expect(await s3.getBucketLocation(OBJECT)).toBeSuccess({ LocationConstraint: "eu-west-1" });
  expect(await s3.getObject(OBJECT)).toBeSuccess({ LastModified: new Date(1000), Metadata: { a: "b" } });
  expect(await s3.readText(OBJECT)).toBeSuccess("a.txt");
  const { Payload } = orThrow(await s3.selectObjectContent(validInput("selectObjectContent") as never));
  expect(
    await Readable.from(Payload!)
      .map((event) => event.Records && Buffer.from(event.Records.Payload).toString())
      .filter(Boolean)
      .toArray(),
  ).toEqual(["1,2"]);
});

test("a seeded key may be limited to some operations", async () => {
  mock.seed({ credentials: [{ accessKeyId: KEYS.accessKeyId, allow: ["getObject"] }] });
  expect(await s3.readText(OBJECT)).toBeSuccess("seeded");
  expect(await s3.deleteObject(OBJECT)).toFailWith("Forbidden");
});

test("a seed sets any stored field, and versions", async () => {
  const fields = {
    StorageClass: "STANDARD_IA",
    CacheControl: "no-store",
    ETag: '"e"',
    LastModified: new Date(5000),
  } as const;
  const objects = [
    { key: "k", body: "old" },
    { key: "k", body: "new", tags: { a: "b" }, ...fields },
  ];
  mock.seed({ buckets: [{ name: "acme", versioning: "Enabled", objects }] });
  expect(await s3.headObject({ ...OBJECT, Key: "k" })).toBeSuccess({ ...fields, TagCount: 1 });
  expect(await s3.listObjectVersions({ Bucket: "acme", Prefix: "k" })).toBeSuccess({
    Versions: [{ StorageClass: "STANDARD_IA" }, { StorageClass: "STANDARD" }],
  });
});

test("now sets an object's time and a presigned URL's expiry", async () => {
  let now = Date.now();
  const timed = mockS3({ endpoint, now: () => now });
  server.use(...timed.handlers);
  onTestFinished(() => server.resetHandlers());
  timed.seed({ buckets: [{ name: "acme", objects: [{ key: "a.txt", body: "a" }] }] });
  expect(await s3.headObject(OBJECT)).toBeSuccess({ LastModified: new Date(now - (now % 1000)) });
  const url = orThrow(await s3.presign(new GetObjectCommand(OBJECT), { expiresIn: 60 }));
  expect((await fetch(url)).status).toBe(200);
  expect((await fetch(url, { method: "DELETE" })).status).toBe(403);
  now += 120_000;
  expect((await fetch(url)).status).toBe(403);
});

test("on the fixed clock, a new object counts as modified since a real time", async () => {
  const since = { ...OBJECT, IfModifiedSince: new Date(Date.now() - 5000) };
  expect(await s3.readText(since)).toFailWith("HttpException", { code: "NotModified" });
  await s3.putObject({ ...OBJECT, Body: "new" });
  expect(await s3.readText(since)).toBeSuccess("new");
});
