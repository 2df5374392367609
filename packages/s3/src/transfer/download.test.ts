import { createHash, randomBytes } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PassThrough, Writable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { Crc32, Crc32c, Crc64Nvme } from "@aws-sdk/checksums/crc";
import { seededRandom, type Answer, type Received } from "@org/fault-server";
import { orThrow } from "@org/integration-core";
import { describe, expect, test } from "vitest";
import type { DownloadOptions, S3Adapter } from "../index.js";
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

describe("in parallel ranges", () => {
  const partSize = 100_000;
  const rangesOf = ({ requests }: { requests: readonly Received[] }) => requests.map(({ headers }) => headers.range);

  /** Into a stream that keeps each chunk as it was given. */
  async function download(s3: S3Adapter, options: DownloadOptions = {}, input = {}) {
    const chunks: Buffer[] = [];
    const destination = new Writable({ write: (chunk, _, done) => done(void chunks.push(chunk)) });
    const result = await s3.download({ ...OBJECT, ...input }, destination, { partSize, ...options });
    return { result, bytes: Buffer.concat(chunks) };
  }

  test("ranges that finish in any order are written in order, `concurrency` at a time", async () => {
    let [active, most] = [0, 0];
    using server = await start(async (request, index) => {
      most = Math.max(most, ++active);
      await sleep(index % 3 === 1 ? 150 : 50);
      active--;
      return ranged(request);
    });
    const progress: number[] = [];
    const { result, bytes } = await download(server.s3, { onProgress: ({ loaded }) => progress.push(loaded) });
    expect(result).toBeSuccess({ ContentLength: body.length, ETag: '"v1"' });
    expect(orThrow(result).ContentRange).toBeUndefined();
    expect(body.equals(bytes)).toBe(true);
    expect([most, server.requests.length, progress.at(-1)]).toEqual([4, 10, body.length]);
    expect(progress).toEqual(progress.toSorted((a, b) => a - b));
    expect(server.requests.slice(1).every(({ headers }) => headers["if-match"] === '"v1"')).toBe(true);
  });

  test.each<[string, Answer, DownloadOptions]>([
    ["a small object", WHOLE, { partSize: body.length }],
    ["an empty one", { headers: WHOLE.headers }, {}],
    ["concurrency 1", WHOLE, { concurrency: 1 }],
    ["no ETag", { body }, {}],
    ["a weak ETag", { body, headers: { etag: 'W/"v1"' } }, {}],
    ["no length", { body, headers: { ...WHOLE.headers, "transfer-encoding": "chunked" } }, {}],
  ])("%s takes one request", async (_, answer, options) => {
    using server = await start(answer);
    const { result, bytes } = await download(server.s3, options);
    expect([result.isOk, bytes.length, rangesOf(server)]).toEqual([true, answer.body?.length ?? 0, [undefined]]);
  });

  test("the caller's own Range is split too, and a line of one is no deadlock", async () => {
    using server = await start(ranged, { policy: { concurrency: 1 } });
    const { bytes } = await download(server.s3, {}, { Range: "bytes=5-250000" });
    expect(body.subarray(5, 250_001).equals(bytes)).toBe(true);
    expect(rangesOf(server)).toEqual(["bytes=5-250000", "bytes=100005-200004", "bytes=200005-250000"]);
  });

  test("each range resumes on its own", async () => {
    const isFirstTry = ({ headers }: Received) => /=\d00000-/.test(headers.range ?? "");
    using server = await start((request) => ({ ...ranged(request), ...(isFirstTry(request) && { fault: "cut" }) }), {
      policy: RETRY,
    });
    expect(body.equals((await download(server.s3)).bytes)).toBe(true);
    expect(rangesOf(server)).toEqual(expect.arrayContaining(["bytes=150000-199999", "bytes=950000-999999"]));
    expect(server.requests).toHaveLength(19);
  });

  test.each<[string, Answer]>([
    ["ignores", WHOLE],
    ["refuses", s3Error(501, "NotImplemented")],
  ])("a store that %s Range still works, without a request for each part", async (_, answer) => {
    // The first reply is over before the ranges are answered, or else still going.
    for (const trickleMs of [0, 30]) {
      using server = await start(({ headers }) => (headers.range ? answer : { ...WHOLE, trickleMs }));
      const { result, bytes } = await download(server.s3, { partSize: trickleMs ? 600_000 : partSize });
      expect([result.isOk, body.equals(bytes)]).toEqual([true, true]);
      expect(server.requests.length).toBeLessThanOrEqual(6);
    }
  });

  test.each<[string, (request: Received) => Answer]>([
    ["Conflict", () => s3Error(412, "PreconditionFailed")],
    ["Conflict", (request) => ({ ...ranged(request), headers: { ...ranged(request).headers, etag: '"v2"' } })],
    ["Conflict", ({ headers }) => (headers.range ? s3Error(416, "InvalidRange") : { headers: { etag: '"v2"' } })],
    ["Forbidden", () => s3Error(403, "AccessDenied")],
  ])("a later range's %s ends the others, and leaves no file (%#)", async (kind, later) => {
    using server = await start((request, index) => {
      if (index === 0) return WHOLE;
      return index === 1 ? { fault: "hang" } : later(request);
    });
    const folder = scratchFolder();
    expect(await server.s3.download(OBJECT, join(folder, "a"), { partSize })).toFailWith(kind as never);
    expect(readdirSync(folder)).toEqual([]);
    await expect.poll(() => server.pending).toBe(0);
  });

  test("the whole object's checksum covers every range", async () => {
    const headers = { ...WHOLE.headers, "x-amz-checksum-sha256": createHash("sha256").update(body).digest("base64") };
    let spoilt = "";
    using server = await start((request) => {
      if (!request.headers.range) return { body, headers };
      return { ...ranged(request), ...(request.headers.range === spoilt && { body: Buffer.alloc(partSize) }) };
    });
    expect((await download(server.s3)).result).toBeSuccess();
    spoilt = "bytes=500000-599999";
    expect((await download(server.s3)).result).toFailWith("Network", { code: "ChecksumMismatch" });
  });

  test("a full destination holds back further ranges, and a signal still ends the wait", async () => {
    using server = await start(ranged);
    const controller = new AbortController();
    let taken = 0;
    const destination = new Writable({
      write(chunk, _, done) {
        taken += chunk.length;
        if (taken <= partSize) done();
      },
    });
    const downloading = server.s3.download(OBJECT, destination, { partSize, signal: controller.signal });
    await expect.poll(() => server.requests.length).toBe(5);
    await sleep(100);
    controller.abort();
    expect(await downloading).toFailWith("Cancelled");
    expect(server.requests).toHaveLength(5);
  });

  test("under any mix of faults it gives the very bytes, or fails having given only their start", async () => {
    let seed = 0;
    using server = await start(
      (request, index) => {
        // Retries outlast the passing faults, so the last seeds lose the second half for good.
        const isSecondHalf = Number(/\d+/.exec(request.headers.range ?? "")) > body.length / 2;
        if (seed >= 40) return isSecondHalf ? s3Error(503, "SlowDown") : ranged(request);
        const answer = seed % 5 === 0 ? WHOLE : ranged(request);
        const faults: Answer[] = [{ ...answer, fault: "cut" }, { fault: "reset" }, s3Error(503, "SlowDown"), WHOLE];
        const fault = faults[Math.floor(seededRandom(seed, "fault", index) * 16)];
        return fault ?? { ...answer, trickleMs: index % 3 };
      },
      { policy: RETRY },
    );
    let succeeded = 0;
    let failedMidway = 0;
    for (; seed < 44; seed++) {
      const [size, concurrency] = [seededRandom(seed, "size") * 400_000, 1 + (seed % 6)];
      const { result, bytes } = await download(server.s3, { partSize: 50_000 + Math.floor(size), concurrency });
      expect([seed, bytes.equals(result.isOk ? body : body.subarray(0, bytes.length))]).toEqual([seed, true]);
      expect(result.isOk || result.error.transient).toBe(true);
      if (result.isOk) succeeded++;
      else if (bytes.length > 0) failedMidway++;
    }
    expect(succeeded).toBeGreaterThan(31);
    expect(failedMidway).toBeGreaterThan(0);
  });

  test("options that make no sense are refused before anything is sent", async () => {
    using server = await start(WHOLE);
    for (const options of [{ concurrency: 0 }, { concurrency: 1.5 }, { partSize: NaN }, { partSize: -1 }])
      expect((await download(server.s3, options)).result).toFailWith("InvalidRequest", { attempts: 0 });
  });
});
