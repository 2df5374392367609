import { createHash, randomBytes } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PassThrough, Writable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { Crc32, Crc32c, Crc64Nvme } from "@aws-sdk/checksums/crc";
import type { Answer, Received } from "@org/fault-server";
import { expect, test } from "vitest";
import { OBJECT, RETRY, s3Error, scratchFolder, start } from "../test-support/start.js";

const body = randomBytes(1_000_000);
const WHOLE = { body, headers: { etag: '"v1"' } };

function ranged({ headers }: Received): Answer {
  const [, from, to] = /(\d+)-(\d*)/.exec(headers.range ?? "") ?? [];
  const [first, last] = [Number(from), Number(to || body.length - 1)];
  return from
    ? {
        status: 206,
        body: body.subarray(first, last + 1),
        headers: { etag: '"v1"', "content-range": `bytes ${first}-${last}/${body.length}` },
      }
    : WHOLE;
}

test("it resumes by Range under the same ETag, through more cuts than one call's retries", async () => {
  using server = await start(
    (request, index) => ({ ...ranged(request), ...(index < 6 && { fault: index === 2 ? "stall" : "cut" }) }),
    { policy: { ...RETRY, idleTimeoutMs: 300 } },
  );
  const [path, progress] = [join(scratchFolder(), "a"), [] as object[]];
  expect(await server.s3.download(OBJECT, path, { onProgress: (each) => progress.push(each) })).toBeSuccess({
    ContentLength: body.length,
  });
  expect(body.equals(readFileSync(path))).toBe(true);
  expect(server.requests.slice(1).map(({ headers }) => headers["if-match"])).toEqual(
    Array.from({ length: 6 }, () => '"v1"'),
  );
  expect(progress.at(-1)).toEqual({ loaded: body.length, total: body.length });
});

test("it resumes inside the caller's Range, and from a store that ignores Range", async () => {
  using server = await start(
    (request, index) => ({ ...(index < 2 ? ranged(request) : WHOLE), ...(index % 2 === 0 && { fault: "cut" }) }),
    { policy: RETRY },
  );
  for (const [Range, wanted] of [
    ["bytes=1000-500999", body.subarray(1000, 501_000)],
    [undefined, body],
  ] as const) {
    const destination = new PassThrough();
    const [result, bytes] = await Promise.all([
      server.s3.download({ ...OBJECT, Range }, destination),
      buffer(destination),
    ]);
    expect(result).toBeSuccess();
    expect(wanted.equals(bytes)).toBe(true);
  }
});

test.each<[Answer[], string]>([
  [[{ ...WHOLE, fault: "cut" }, s3Error(412, "PreconditionFailed")], "Conflict"],
  [
    [
      { ...WHOLE, fault: "cut" },
      { body, headers: { etag: '"v2"' } },
    ],
    "Conflict",
  ],
  [[{ body, fault: "cut" }, WHOLE], "Network"],
  [[{ body, headers: { etag: '"v1"', "x-amz-checksum-crc32": "AAAAAA==" } }, WHOLE], "Network"],
])("a download that cannot be made whole leaves the old file (%#)", async (answers, kind) => {
  using server = await start(answers, { policy: RETRY });
  const folder = scratchFolder();
  writeFileSync(join(folder, "a"), "old");
  expect(await server.s3.download(OBJECT, join(folder, "a"))).toFailWith(kind as never);
  expect(readdirSync(folder).map((name) => readFileSync(join(folder, name), "utf8"))).toEqual(["old"]);
});

test("a destination that is wrong, fails or never drains is the call's failure", async () => {
  using server = await start(WHOLE, { policy: { ...RETRY, idleTimeoutMs: 300, timeoutMs: 500 } });
  for (const path of [scratchFolder(), "/no/such/folder/a", ""])
    expect(await server.s3.download(OBJECT, path)).toFailWith("InvalidRequest", { attempts: 0 });
  const full = new Error("disk full");
  expect(await server.s3.download(OBJECT, new Writable({ write: (_chunk, _encoding, done) => done(full) }))).toFailWith(
    "UnexpectedException",
    { cause: full },
  );
  expect(await server.s3.download(OBJECT, new Writable({ write() {} }))).toFailWith("Timeout", { attempts: 1 });
});

test("a stream that got nothing stays usable, and one that got a part is destroyed with the error", async () => {
  using server = await start([s3Error(404, "NoSuchKey"), { ...WHOLE, fault: "cut" }]);
  const destination = new PassThrough().resume();
  expect(await server.s3.download(OBJECT, destination)).toFailWith("NotFound");
  expect(await server.s3.download(OBJECT, destination)).toFailWith("Network");
  expect(destination.errored).toMatchObject({ kind: "Network" });
});

const HASHERS = {
  crc32: () => new Crc32(),
  crc32c: () => new Crc32c(),
  crc64nvme: () => new Crc64Nvme(),
  sha256: () => createHash("sha256"),
};

test.each(Object.entries(HASHERS))(
  "a resumed download is checked against the whole object's %s",
  async (name, create) => {
    const hasher = create();
    hasher.update(body);
    const sum = Buffer.from(await hasher.digest()).toString("base64");
    // Like some releases of Ceph, this store gives the whole object's checksum with a range too.
    const summed = (answer: Answer): Answer => ({
      ...answer,
      headers: { ...answer.headers, [`x-amz-checksum-${name}`]: sum },
    });
    const download = async (spoil: (bytes: Uint8Array) => Uint8Array, input = {}) => {
      using server = await start(
        (request, index) => {
          const answer = summed(ranged(request));
          return index === 0 ? { ...answer, fault: "cut" } : { ...answer, body: spoil(answer.body as Uint8Array) };
        },
        { policy: RETRY },
      );
      const folder = scratchFolder();
      return {
        result: await server.s3.download({ ...OBJECT, ...input }, join(folder, "file")),
        files: readdirSync(folder),
      };
    };
    expect((await download((bytes) => bytes)).result).toBeSuccess({ [`Checksum${name.toUpperCase()}`]: sum });
    expect((await download((bytes) => bytes, { Range: "bytes=10-" })).result).toBeSuccess();
    const spoilt = await download((bytes) => Buffer.alloc(bytes.length));
    expect(spoilt.result).toFailWith("Network", { code: "ChecksumMismatch" });
    expect(spoilt.files).toEqual([]);
  },
);
