import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createReadStream, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { PassThrough, Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { xml, type Answer, type Received } from "@org/fault-server";
import { orThrow } from "@org/integration-core";
import { expect, test, vi } from "vitest";
import { createS3 } from "../index.js";
import { BASE, inChild, MiB, OBJECT, RETRY, s3Error, scratchFolder, start } from "../test-support/start.js";
import { sizeOfPart } from "./upload.js";

const bytes = randomBytes(11 * MiB);
const PARTS = { partSize: 5 * MiB };

function stepOf({ method, url: { searchParams } }: Received) {
  if (method === "POST") return searchParams.has("uploads") ? "create" : "complete";
  return method === "DELETE" ? "abort" : (searchParams.get("partNumber") ?? "put");
}

const store =
  (overrides: Record<string, Answer[]> = {}) =>
  (request: Received): Answer =>
    overrides[stepOf(request)]?.shift() ??
    {
      create: xml("<InitiateMultipartUploadResult><UploadId>U1</UploadId></InitiateMultipartUploadResult>"),
      complete: xml("<CompleteMultipartUploadResult><ETag>whole</ETag></CompleteMultipartUploadResult>"),
    }[stepOf(request)] ?? { headers: { etag: `"${stepOf(request)}"` } };

const stored = (requests: readonly Received[]) =>
  Buffer.concat(
    ["put", "1", "2", "3"].flatMap((step) => requests.findLast((request) => stepOf(request) === step)?.body ?? []),
  );

test.each([
  ["bytes", () => bytes],
  ["a Blob", () => new Blob([bytes])],
  ["a Node stream", () => Readable.from([bytes.subarray(0, 7), bytes.subarray(7)])],
  ["a web stream", () => new Blob([bytes]).stream()],
])("%s goes up in parts, each retried alone", async (_, Body) => {
  using server = await start(store({ 2: [{ fault: "reset" }] }), { policy: RETRY });
  const loaded: number[] = [];
  expect(
    await server.s3.upload(
      { ...OBJECT, Body: Body() },
      { ...PARTS, onProgress: (progress) => loaded.push(progress.loaded) },
    ),
  ).toBeSuccess({ ETag: "whole" });
  expect(server.requests.map(stepOf).toSorted()).toEqual(["1", "2", "2", "3", "complete", "create"]);
  expect(bytes.equals(stored(server.requests))).toBe(true);
  expect(loaded.at(-1)).toBe(bytes.length);
});

test("what fits in one part is one request, even if it is empty", async () => {
  using server = await start(store());
  for (const Body of ["é", Readable.from([]), Readable.from([bytes.subarray(0, 5 * MiB)])])
    expect(await server.s3.upload({ ...OBJECT, Body }, PARTS)).toBeSuccess();
  expect(server.requests.map((request) => [stepOf(request), request.body.length])).toEqual([
    ["put", 2],
    ["put", 0],
    ["put", 5 * MiB],
  ]);
});

test("a failed part stops the others, and the upload is aborted before the call settles", async () => {
  using server = await start(store({ 1: [{ fault: "hang" }], 3: [s3Error(403, "AccessDenied")] }));
  expect(await server.s3.upload({ ...OBJECT, Body: bytes }, PARTS)).toFailWith("Forbidden", { outcome: "not-applied" });
  expect(server.requests.map(stepOf)).toContain("abort");
  await vi.waitFor(() => expect(server.pending).toBe(0));
});

test("a failed clean-up does not hide the first error", async () => {
  using server = await start(store({ 1: [s3Error(403, "AccessDenied")], abort: [s3Error(500, "InternalError")] }));
  expect(await server.s3.upload({ ...OBJECT, Body: bytes }, PARTS)).toFailWith("Forbidden", {
    details: { uploadId: "U1" },
  });
});

test.each(["Cancelled", "Timeout", "UnexpectedException"] as const)(
  "a stalled source that ends in %s leaves no parts",
  async (kind) => {
    using server = await start(store(), { policy: { idleTimeoutMs: 1500 } });
    const [Body, controller] = [new PassThrough(), new AbortController()];
    Body.write(bytes.subarray(0, 6 * MiB));
    const onProgress = () =>
      kind === "Cancelled" ? controller.abort() : kind === "UnexpectedException" && Body.destroy(new Error("disk"));
    expect(await server.s3.upload({ ...OBJECT, Body }, { ...PARTS, signal: controller.signal, onProgress })).toFailWith(
      kind,
      { outcome: "not-applied" },
    );
    expect([server.requests.map(stepOf), Body.destroyed]).toEqual([["create", "1", "abort"], true]);
  },
);

test("an upload that is cancelled while it is being created is aborted too", async () => {
  const controller = new AbortController();
  using server = await start((request) => (controller.abort(), store()(request)));
  expect(await server.s3.upload({ ...OBJECT, Body: bytes }, { signal: controller.signal })).toFailWith("Cancelled");
  expect(server.requests.map(stepOf)).toEqual(["create", "abort"]);
});

test("10,000 parts reach S3's largest object, with or without a length", () => {
  const largest = 5 * 2 ** 40;
  expect(sizeOfPart(1, 8 * MiB, largest) * 10_000).toBeGreaterThanOrEqual(largest);
  expect(
    Array.from({ length: 10_000 }, (_, index) => sizeOfPart(index + 1, undefined, undefined)).reduce((a, b) => a + b),
  ).toBeGreaterThanOrEqual(largest);
});

test("putObject sends a file stream plain and once, and refuses a wrong or unknown length", async () => {
  const path = join(scratchFolder(), "a");
  writeFileSync(path, "0123456789");
  using server = await start(s3Error(503, "SlowDown"), { policy: RETRY });
  const Body = createReadStream(path, { start: 2 });
  expect(await server.s3.putObject({ ...OBJECT, Body })).toFailWith("RateLimited", { attempts: 1 });
  for (const input of [
    { Body, ContentLength: 8 },
    { Body: Readable.from(["ab"]) },
    ...[1, 3].map((ContentLength) => ({ Body: Readable.from(["a", "b"]), ContentLength })),
  ]) {
    expect(await server.s3.putObject({ ...OBJECT, ...input })).toFailWith("InvalidRequest", { outcome: "not-applied" });
  }
  expect(await server.s3.upload({ ...OBJECT, Body: Readable.from(["ab"]), ContentLength: 3 })).toFailWith(
    "InvalidRequest",
  );
  expect(await server.s3.putObject({ ...OBJECT, Body: createReadStream(`${path}.none`) })).toFailWith(
    "UnexpectedException",
    { message: expect.stringContaining("ENOENT") },
  );
  expect(server.requests.map(({ body }) => body.toString())).toEqual(["23456789"]);
});

test("a 200 that comes before the body was sent is no success, and a body of the wrong type is named", async () => {
  const server = createServer((_request, response) => response.end());
  await once(server.listen(0, "127.0.0.1"), "listening");
  const s3 = createS3({
    ...BASE,
    endpoint: `http://127.0.0.1:${Object(server.address()).port}`,
    policy: { idleTimeoutMs: 300 },
  });
  const Body = new PassThrough();
  Body.write("abc");
  expect(await s3.putObject({ ...OBJECT, Body, ContentLength: 10 })).toFailWith("Timeout");
  expect(Body.destroyed).toBe(true);
  expect(await s3.putObject({ ...OBJECT, Body: { a: 1 } as never })).toFailWith("InvalidRequest", {
    problems: [{ field: "Body" }],
  } as never);
  server.close().closeAllConnections();
});

test("a source that errors never crashes the process, and nothing is printed", async () => {
  using server = await start(store());
  const child = await inChild(
    server.url,
    `
    const failing = () => { const stream = new Readable({ read() {} }); stream.push("abc"); setTimeout(() => stream.destroy(new Error("disk")), 50); return stream; };
    const input = () => ({ ...OBJECT, Body: failing(), ContentLength: 10 });
    const calls = [s3.putObject(input()), s3.putObject({ ...input(), ChecksumAlgorithm: "CRC32" }), s3.upload(input()), s3.putObject({ ...input(), Key: "" })];
    console.log((await Promise.all(calls)).map((result) => result.error.kind).join(), (await s3.putObject(OBJECT)).isOk);`,
  );
  expect(child).toEqual({
    exit: 0,
    stdout: "UnexpectedException,UnexpectedException,UnexpectedException,InvalidRequest true",
    stderr: "",
  });
});

test("a buffer that a slow server keeps taking outlasts the deadline", async () => {
  const server = createServer((request, response) => void request.forEach(() => sleep(8)).then(() => response.end()));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const s3 = createS3({
    ...BASE,
    endpoint: `http://127.0.0.1:${Object(server.address()).port}`,
    policy: { timeoutMs: 1_500, retry: false },
  });
  expect(
    await s3.putObject({ ...OBJECT, Body: Buffer.concat([bytes, bytes]), ChecksumAlgorithm: "SHA256" }),
  ).toBeSuccess();
  server.close().closeAllConnections();
});

test("parts stay even, and a chosen size is kept or refused", () => {
  const sizes = (chosen: number | undefined, count: number) =>
    new Set(Array.from({ length: count }, (_, index) => sizeOfPart(index + 1, chosen, undefined)));
  expect(sizes(5 * MiB, 10_000)).toEqual(new Set([5 * MiB]));
  expect(sizes(undefined, 7_000)).toEqual(new Set([8 * MiB]));
  expect(() => sizeOfPart(10_001, 5 * MiB, undefined)).toThrow("InvalidRequest");
});

test.each(["create", "complete"])("a fault on %s is retried, and no part is sent again", async (step) => {
  for (const fault of [s3Error(500, "InternalError"), s3Error(200, "InternalError"), { fault: "reset" } as const]) {
    using server = await start(store({ [step]: [fault] }), { policy: RETRY });
    expect(await server.s3.upload({ ...OBJECT, Body: bytes }, PARTS)).toBeSuccess({ ETag: "whole" });
    expect(server.requests.map(stepOf).toSorted()).toEqual(["1", "2", "3", "complete", "create", step].toSorted());
  }
});

test("a conditional upload is not completed twice", async () => {
  using server = await start(store({ complete: [{ fault: "reset" }] }), { policy: RETRY });
  expect(await server.s3.upload({ ...OBJECT, Body: bytes, IfNoneMatch: "*" }, PARTS)).toFailWith("Network", {
    outcome: "unknown",
    attempts: 1,
  });
});

test("a completion that keeps sending blanks outlasts the deadline", async () => {
  const slow = {
    ...xml(`${" ".repeat(500)}<CompleteMultipartUploadResult><ETag>e</ETag></CompleteMultipartUploadResult>`),
    trickleMs: 200,
  };
  using server = await start(store({ complete: [slow] }), { policy: { timeoutMs: 1_200 } });
  expect(await server.s3.upload({ ...OBJECT, Body: bytes }, PARTS)).toBeSuccess({ ETag: "e" });
});

test("a source that was already read is refused, and does not empty the object", async () => {
  using server = await start((request) => (request.method === "GET" ? { body: "precious" } : store()(request)));
  const { Body: transformed } = orThrow(await server.s3.getObject(OBJECT));
  await transformed!.transformToString();
  const generator = (async function* () {
    yield "precious";
  })();
  await server.s3.upload({ ...OBJECT, Body: generator });
  for (const Body of [transformed, generator] as never[]) {
    expect(await server.s3.upload({ ...OBJECT, Body })).toFailWith("InvalidRequest", { attempts: 0 });
    expect(await server.s3.putObject({ ...OBJECT, Body, ContentLength: 0 })).toFailWith("InvalidRequest", {
      attempts: 0,
    });
  }
  await expect(text(transformed as Readable)).rejects.toThrow("already read");
  expect(server.requests).toHaveLength(2);
});

test("tags are set with the object", async () => {
  using server = await start(store());
  await server.s3.upload({ ...OBJECT, Body: "a" }, { tags: [{ Key: "a b", Value: "é&" }] });
  expect(server.requests[0]?.headers["x-amz-tagging"]).toBe("a%20b=%C3%A9%26");
});
