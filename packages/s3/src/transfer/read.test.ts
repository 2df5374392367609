import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { OBJECT, RETRY, start } from "../test-support/start.js";

const TEXT = "café “€”\r\n";
const utf16 = (text: string) => Buffer.from(text, "utf16le");
const CP1252 = Buffer.from("636166e9209380940d0a", "hex");
const served = (body: string | Buffer, charset?: string) => ({
  body,
  headers: { "content-type": charset ? `text/plain; charset="${charset}"` : "text/plain" },
});

test.each([
  ["UTF-8", served(TEXT), undefined],
  ["UTF-8 with a mark, against the charset", served(`\uFEFF${TEXT}`, "iso-8859-1"), undefined],
  ["UTF-16LE with a mark", served(utf16(`\uFEFF${TEXT}`)), undefined],
  ["UTF-16BE with a mark", served(utf16(`\uFEFF${TEXT}`).swap16()), undefined],
  ["the declared charset", served(CP1252, "Windows-1252"), undefined],
  ["the option, over the charset", served(CP1252, "utf-8"), "windows-1252"],
  ["UTF-16 by the option", served(utf16(TEXT)), "utf16le"],
])("readText takes %s", async (_, answer, encoding) => {
  using server = await start(answer);
  expect(await server.s3.readText(OBJECT, { encoding })).toBeSuccess(TEXT);
});

test.each([
  [served(CP1252), "not valid utf-8"],
  [served(utf16("plain")), "UTF-16 without"],
  [served(utf16("naïve")), "UTF-16 without"],
  [served(TEXT, "iso-8859-1"), "valid UTF-8"],
  [served(gzipSync(TEXT)), "gzip"],
  [served(Buffer.from("fffe000061000000", "hex")), "UTF-32"],
])("readText refuses what it would garble (%#)", async (answer, cause) => {
  using server = await start(answer);
  expect(await server.s3.readText(OBJECT)).toFailWith("HttpException", {
    code: "UndecodableText",
    message: expect.stringContaining(cause),
  });
});

test("a cut, stalled or corrupt body is retried, and one that moves outlasts the deadline", async () => {
  const body = '{"a":[1,2,3,4]}';
  const corrupt = { body, headers: { "x-amz-checksum-crc32": "AAAAAA==" } };
  using server = await start([{ body, fault: "cut" }, { body, fault: "stall" }, corrupt, { body, trickleMs: 100 }], {
    policy: { retry: { ...RETRY.retry, attempts: 4 }, idleTimeoutMs: 400, timeoutMs: 500 },
  });
  expect(await server.s3.readJson(OBJECT)).toBeSuccess({ a: [1, 2, 3, 4] });
  expect(await server.s3.readJson(OBJECT, { timeoutMs: 300 })).toFailWith("Timeout");
});

test("a short policy.timeoutMs alone also ends a stalled read", async () => {
  using server = await start({ body: "stalled", fault: "stall" }, { policy: { timeoutMs: 200 } });
  expect(await server.s3.readText(OBJECT).timeout(10_000)).toFailWith("Timeout", { vendor: "s3" });
});

test("readJson names the cause without quoting the content, and applies a schema", async () => {
  const validate = async (value: unknown) =>
    value === 1 ? { value: "one" } : { issues: [{ message: "is not 1", path: [{ key: "a" }, 0] }] };
  const schema = { "~standard": { version: 1, vendor: "test", validate } } as const;
  using server = await start(['{"password": hunter2}', "", "1", "2"].map((body) => ({ body })));
  expect(await server.s3.readJson(OBJECT)).toFailWith("HttpException", {
    code: "InvalidJson",
    message: expect.not.stringContaining("hunter2"),
  });
  expect(await server.s3.readJson(OBJECT)).toFailWith("HttpException", { message: expect.stringContaining("empty") });
  expect(await server.s3.readJson(OBJECT, { schema })).toBeSuccess("one");
  expect(await server.s3.readJson(OBJECT, { schema })).toFailWith("HttpException", {
    code: "SchemaMismatch",
    details: { issues: [{ path: "a.0" }] },
  });
  expect(await server.s3.readJson(OBJECT, { encoding: "klingon" })).toFailWith("InvalidRequest", { attempts: 0 });
});

const DOCUMENT = Buffer.from(JSON.stringify({ text: TEXT.repeat(500) }));
const encoded = (encoding: string, body: Buffer) => ({ body, headers: { "content-encoding": encoding } });

test.each([
  ["gzip", gzipSync(DOCUMENT)],
  ["deflate", deflateSync(DOCUMENT)],
  ["deflate", deflateRawSync(DOCUMENT)],
  ["br", brotliCompressSync(DOCUMENT)],
  ["GZIP, br,aws-chunked", brotliCompressSync(gzipSync(DOCUMENT))],
  ["gzip", DOCUMENT],
  ["utf-8", DOCUMENT],
])("a ContentEncoding of %s is undone for text and JSON, and not for bytes (%#)", async (encoding, body) => {
  using server = await start(encoded(encoding, body));
  expect(await server.s3.readText(OBJECT)).toBeSuccess(DOCUMENT.toString());
  expect(await server.s3.readJson(OBJECT)).toBeSuccess({ text: TEXT.repeat(500) });
  expect(await server.s3.readBytes(OBJECT)).toBeSuccess(new Uint8Array(body));
});

test("maxResponseBytes bounds what an object unpacks to, and a damaged one is not Ok", async () => {
  const answers = [
    encoded("gzip", gzipSync(DOCUMENT)),
    encoded("br", brotliCompressSync(DOCUMENT)),
    encoded("gzip", gzipSync(TEXT).subarray(0, -6)),
  ];
  using server = await start(answers, { policy: { maxResponseBytes: 1_000 } });
  for (const code of ["ResponseTooLarge", "ResponseTooLarge", "UndecodableText"])
    expect(await server.s3.readText(OBJECT)).toFailWith("HttpException", { code });
});
