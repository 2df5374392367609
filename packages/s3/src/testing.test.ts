import { Readable } from "node:stream";
import { orThrow } from "@org/integration-core";
import { setupServer } from "msw/node";
import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";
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
