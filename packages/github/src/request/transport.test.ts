import { randomBytes } from "node:crypto";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { json } from "@org/fault-server";
import { orThrow } from "@org/integration-core";
import { expect, test, vi } from "vitest";
import { REPO, start } from "../test-support/start.js";

const bytes = randomBytes(1_000_000);
const ZIP = { headers: { "content-type": "application/zip" }, body: bytes };
const ARCHIVE = { ...REPO, ref: "main" };
const STREAMED = { ...ARCHIVE, request: { parseSuccessResponseBody: false } };
const asset = (data: unknown) => ({
  ...REPO,
  release_id: 1,
  name: "a.zip",
  data: data as string,
  headers: { "content-length": bytes.length, "content-type": "application/zip" },
});

test("an archive comes from another host without the token, and may outlast the deadline while it moves", async () => {
  using storage = await start({ ...ZIP, trickleMs: 80 });
  using server = await start({ status: 302, headers: { location: storage.url } }, { policy: { timeoutMs: 500 } });
  expect(
    bytes.equals(Buffer.from(orThrow(await server.github.repos.downloadZipballArchive(ARCHIVE)).data as ArrayBuffer)),
  ).toBe(true);
  expect(storage.requests[0]?.headers.authorization).toBeUndefined();
  expect(await server.github.repos.downloadZipballArchive({ ...ARCHIVE, request: { redirect: "manual" } })).toBeSuccess(
    { status: 302 },
  );
});

test("a streamed reply stays a stream, past maxResponseBytes, and fails with an IntegrationError", async () => {
  using server = await start([ZIP, { ...ZIP, fault: "cut" }, { ...ZIP, fault: "stall" }], {
    policy: { maxResponseBytes: 10, idleTimeoutMs: 300 },
  });
  const open = async () => orThrow(await server.github.repos.downloadZipballArchive(STREAMED)).data as ReadableStream;
  expect(bytes.equals(await buffer(await open()))).toBe(true);
  await expect(buffer(await open())).rejects.toMatchObject({
    kind: "Network",
    operation: "repos.downloadZipballArchive",
  });
  await expect(buffer(await open())).rejects.toMatchObject({ kind: "Timeout" });
  await (await open()).cancel();
  await vi.waitFor(() => expect(server.pending).toBe(0));
});

test("an asset goes to the client's own host, from bytes or a stream", async () => {
  using server = await start(json({ id: 1 }, 201));
  for (const data of [bytes, Readable.from([bytes]), new Blob([bytes]).stream()])
    expect(await server.github.repos.uploadReleaseAsset(asset(data))).toBeSuccess();
  expect(server.requests.map(({ body }) => body.equals(bytes))).toEqual([true, true, true]);
});

test("a stream is never sent twice, and one that fails is the call's failure", async () => {
  using server = await start(json({}, 429, { "retry-after": "0" }), { policy: { retry: { baseDelayMs: 1 } } });
  const stream = Readable.from([bytes]);
  expect(await server.github.repos.uploadReleaseAsset(asset(stream))).toFailWith("RateLimited", { attempts: 1 });
  expect(await server.github.repos.uploadReleaseAsset(asset(stream))).toFailWith("InvalidRequest", { attempts: 0 });
  const broken = Readable.from([bytes.subarray(0, 10), Promise.resolve(0)]).map((chunk) => chunk || JSON.parse("{"));
  expect(await server.github.repos.uploadReleaseAsset(asset(broken))).toFailWith("UnexpectedException", {
    outcome: "not-applied",
  });
  expect(server.requests).toHaveLength(1);
});
