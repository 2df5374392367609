import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { PassThrough, type Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { orThrow } from "@org/integration-core";
import { expect, test, vi } from "vitest";
import type { S3Adapter, S3CallOptions } from "../index.js";
import { inChild, MiB, OBJECT, start } from "../test-support/start.js";

const body = randomBytes(2 * MiB);
const open = async (s3: S3Adapter, options?: S3CallOptions) =>
  orThrow(await s3.getObject(OBJECT, options)).Body as Readable & {
    transformToString(): Promise<string>;
    transformToWebStream(): ReadableStream;
  };

test("a Body reads whole as a Node stream, a web stream or text, and only once", async () => {
  using server = await start([{ body }, { body }, { body: "héllo" }]);
  expect(body.equals(await buffer(await open(server.s3)))).toBe(true);
  expect(body.equals(await buffer((await open(server.s3)).transformToWebStream()))).toBe(true);
  const text = await open(server.s3);
  expect(await text.transformToString()).toBe("héllo");
  await expect(text.transformToString()).rejects.toMatchObject({ kind: "InvalidRequest" });
  expect(() => text.transformToWebStream()).toThrow("already read");
  const streamed = await open(server.s3);
  await buffer(streamed.transformToWebStream());
  await expect(streamed.transformToString()).rejects.toMatchObject({ kind: "InvalidRequest" });
});

test.each([
  [{ body: "0123456789", fault: "cut" }, "Network"],
  [{ body: "0123456789", fault: "cut", headers: { "x-amz-checksum-crc32": "AAAAAA==" } }, "Network"],
  [{ body: "0123456789", headers: { "x-amz-checksum-crc32": "AAAAAA==" } }, "Network"],
  [{ body: "0123456789", fault: "stall" }, "Timeout"],
] as const)("a Body of %j that is read late, or never, neither hangs nor crashes", async (answer, kind) => {
  using server = await start(answer);
  const child = await inChild(
    server.url,
    `
    const [late] = await Promise.all([s3.getObject(OBJECT), s3.getObject(OBJECT)]);
    await new Promise((wake) => setTimeout(wake, 200));
    console.log(await late.value.Body.transformToString().catch((error) => error.kind));`,
  );
  expect(child).toEqual({ exit: 0, stdout: kind, stderr: "" });
});

test("a slow reader trips no deadline, and a pipe's destination is closed on a failure", async () => {
  using server = await start([{ body }, { body, fault: "cut" }], { policy: { idleTimeoutMs: 200, timeoutMs: 300 } });
  const slow = await open(server.s3);
  await sleep(500);
  expect(body.equals(await buffer(slow))).toBe(true);
  const destination = (await open(server.s3)).pipe(new PassThrough().resume());
  await once(destination, "close");
  expect(destination.writableFinished).toBe(false);
});

test("the caller's signal and timeoutMs still bind a Body that is arriving", async () => {
  using server = await start({ body, fault: "stall" });
  const controller = new AbortController();
  const cancelled = await open(server.s3, { signal: controller.signal });
  controller.abort();
  await vi.waitFor(() => expect(server.pending).toBe(0));
  await expect(buffer(cancelled)).rejects.toMatchObject({ kind: "Cancelled" });
  await expect(buffer(await open(server.s3, { timeoutMs: 300 }))).rejects.toMatchObject({ kind: "Timeout" });
});

test("unread small bodies never block the client, and the Timeout says when large ones do", async () => {
  using server = await start((_, index) => ({ body: index < 120 ? "ten bytes." : body }));
  const bodies = [];
  for (let call = 0; call < 170; call++) bodies.push(await open(server.s3));
  expect(await server.s3.headObject(OBJECT, { timeoutMs: 200 })).toFailWith("Timeout", {
    message: expect.stringContaining("50 unread Body streams"),
  });
  for (const each of bodies) each.destroy();
  expect(await server.s3.headObject(OBJECT)).toBeSuccess();
});
