import { GetObjectCommand, PutObjectCommand, S3 } from "@aws-sdk/client-s3";
import { xml } from "@org/fault-server";
import { orThrow } from "@org/integration-core";
import { expect, test, vi } from "vitest";
import { createS3Tenants } from "./index.js";
import { operationNamed, operationNames } from "./schema/operations.js";
import { BASE, OBJECT, RETRY, s3Error, start, validInput } from "./test-support/start.js";

test("every method of the SDK resolves to Unavailable on a 500", async () => {
  using server = await start(s3Error(500, "InternalError"), { disableHostPrefix: true });
  expect(Object.keys(server.s3)).toEqual(expect.arrayContaining(Object.keys(S3.prototype)));
  expect(operationNames().length).toBeGreaterThanOrEqual(115);
  for (const name of operationNames()) {
    expect(await Object(server.s3)[name](validInput(name))).toFailWith("Unavailable", {
      operation: name,
      status: 500,
      vendor: "s3",
    });
  }
  expect(await server.s3.send(new GetObjectCommand(OBJECT))).toFailWith("Unavailable", { operation: "getObject" });
});

test("each required member of each operation is refused when it is missing or empty", async () => {
  using server = await start({});
  for (const name of operationNames()) {
    for (const { name: field, traits } of operationNamed(name).input.filter(({ required }) => required)) {
      for (const bad of traits.httpPayload ? [undefined] : [undefined, ""]) {
        expect(await Object(server.s3)[name]({ ...validInput(name), [field]: bad })).toFailWith("InvalidRequest", {
          attempts: 0,
          problems: [{ field }],
        } as never);
      }
    }
  }
  const { s3 } = server;
  const others = [
    s3.deleteObject({ ...OBJECT, VersionId: "" }),
    s3.deleteObjects({ Bucket: "acme", Delete: { Objects: [{ Key: "a" }, { Key: "" }] } }),
    s3.putObject({ ...OBJECT, Bucket: "acme/folder" }),
    s3.putObject({ ...OBJECT, Metadata: { note: "two\nlines" } }),
    s3.copyObject({ ...OBJECT, CopySource: "acme/" }),
    s3.presign(new GetObjectCommand({ ...OBJECT, Key: "" })),
    s3.presign(new GetObjectCommand({ ...OBJECT, Key: "a/../b" })),
    s3.presign(new GetObjectCommand(OBJECT), { expiresIn: 10 ** 7 }),
    s3.presignPost({ ...OBJECT, Key: "" }),
    s3.presignPost({ ...OBJECT, Expires: 0 }),
    s3.presignPost({ ...OBJECT, Fields: { "Content-Type": undefined as never } }),
    s3.presignPost(undefined as never),
    s3.send({} as never),
  ];
  for (const result of await Promise.all(others)) expect(result).toFailWith("InvalidRequest", { attempts: 0 });
  expect(server.requests).toHaveLength(0);
});

test("requests and values are the SDK's own", async () => {
  using server = await start({ headers: { etag: '"e"', "x-amz-request-id": "R" } });
  const input = Object.freeze({ ...OBJECT, Body: "hello", Metadata: { a: "b" } });
  const theirs = await new S3({ ...BASE, endpoint: server.url }).putObject({ ...input });
  expect(await server.s3.send(new PutObjectCommand(input))).toBeSuccess(theirs);
  const [sdk, ours] = server.requests.map(({ url, body, headers }) => ({
    url,
    body,
    checksum: headers["x-amz-checksum-crc32"],
    meta: headers["x-amz-meta-a"],
  }));
  expect(ours).toEqual(sdk);
});

test("the region that the SDK adds to a new bucket is not written into the caller's input", async () => {
  using server = await start({}, { region: "eu-west-1" });
  expect(await server.s3.createBucket({ Bucket: "acme", CreateBucketConfiguration: Object.freeze({}) })).toBeSuccess();
  expect(server.requests[0]?.body.toString()).toContain("eu-west-1");
});

test("concurrent calls over the cached middleware keep their own bucket and signal", async () => {
  using server = await start(({ url }) =>
    xml(`<ListBucketResult><Name>${url.pathname.split("/")[1]}</Name></ListBucketResult>`),
  );
  const controller = new AbortController();
  const calls = Array.from({ length: 200 }, (_, n) =>
    server.s3.listObjectsV2({ Bucket: `bucket-${n}` }, n % 2 ? { abortSignal: controller.signal } : {}),
  );
  controller.abort();
  for (const [n, result] of (await Promise.all(calls)).entries())
    expect(result).toMatchObject(n % 2 ? { error: { kind: "Cancelled" } } : { value: { Name: `bucket-${n}` } });
});

test("middleware works on the client and on a command", async () => {
  const header = (name: string) =>
    [
      (next: Function) => (args: object) => ((Object(args).request.headers[name] = "yes"), next(args)),
      { step: "build" },
    ] as [never, never];
  using server = await start({}, { extend: (client) => client.middlewareStack.add(...header("x-client")) });
  const command = new PutObjectCommand(OBJECT);
  command.middlewareStack.add(...header("x-command"));
  await server.s3.send(command);
  await server.s3.putObject(OBJECT);
  expect(server.requests.map(({ headers }) => [headers["x-client"], headers["x-command"]])).toEqual([
    ["yes", "yes"],
    ["yes", undefined],
  ]);
});

test.each([
  ["putObject", {}, 3],
  ["deleteObject", {}, 3],
  ["uploadPart", {}, 3],
  ["putObject", { IfNoneMatch: "*" }, 1],
  ["deleteObject", { IfMatch: '"e"' }, 1],
  ["putObject", { WriteOffsetBytes: 5 }, 1],
  ["createMultipartUpload", {}, 1],
  ["completeMultipartUpload", {}, 1],
])("%s with %j is tried %i times", async (name, extra, attempts) => {
  using server = await start(s3Error(500, "InternalError"), { policy: RETRY });
  expect(await Object(server.s3)[name]({ ...validInput(name), ...extra })).toFailWith("Unavailable", {
    attempts,
    outcome: "unknown",
  });
});

test("destroy releases the sockets, and so does eviction once the tenant's Body has been read", async () => {
  using server = await start({ body: Buffer.alloc(3_000_000), trickleMs: 10 });
  await server.s3.readBytes(OBJECT);
  server.s3.destroy();
  await vi.waitFor(async () => expect(await server.sockets()).toBe(0));

  const pool = createS3Tenants({ load: () => ({ ...BASE, endpoint: server.url }), maxTenants: 1 });
  const { Body } = orThrow(await pool.for("a").getObject(OBJECT));
  await pool.for("b").readBytes(OBJECT);
  expect(await Body?.transformToByteArray()).toHaveLength(3_000_000);
  await vi.waitFor(async () => expect(await server.sockets()).toBe(1));
  pool.close();
  await vi.waitFor(async () => expect(await server.sockets()).toBe(0));
});
