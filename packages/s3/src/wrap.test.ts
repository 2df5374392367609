import { Readable } from "node:stream";
import { inspect } from "node:util";
import { GetObjectCommand, NoSuchKey, PutObjectCommand, S3Client } from "@aws-sdk/client-s3";
import { Upload } from "@aws-sdk/lib-storage";
import { serve } from "@org/fault-server";
import { attemptAsync, orThrow } from "@org/integration-core";
import { setupServer } from "msw/node";
import { expect, onTestFinished, test, vi } from "vitest";
import { fromS3Error, wrapS3 } from "./index.js";
import { BASE, KEYS, MiB, OBJECT, RETRY, s3Error } from "./test-support/start.js";
import { mockS3 } from "./testing.js";

const credentials = { ...KEYS, sessionToken: "dummy-session-token" };

async function start(script, options = {}) {
  const server = await serve(script);
  const client = new S3Client({ ...BASE, credentials, endpoint: server.url, ...options });
  onTestFinished(() => client.destroy());
  return Object.assign(server, { client, s3: wrapS3(client, { policy: RETRY }) });
}

test.each([false, true])(
  "a write is sent once, and the client keeps its own retries (cacheMiddleware: %s)",
  async (cacheMiddleware) => {
    using server = await start(
      ({ headers }) => s3Error(500, "InternalError", `<Message>${headers["x-amz-security-token"]}</Message>`),
      { cacheMiddleware, maxAttempts: 2 },
    );
    const write = { ...OBJECT, Body: "a", IfNoneMatch: "*" };
    const bare = () => attemptAsync(() => server.client.send(new PutObjectCommand(write)), fromS3Error);
    expect(await bare()).toFailWith("Unavailable", { outcome: "unknown", code: "InternalError" });
    const put = await server.s3.putObject(write);
    expect(put).toFailWith("Unavailable", { outcome: "unknown", attempts: 1 });
    expect(server.requests).toHaveLength(3);
    expect(inspect([put, server.s3], { depth: 9 })).not.toContain(credentials.sessionToken);
    await bare();
    expect(server.requests).toHaveLength(5);
  },
);

test("its middleware applies, and it is neither changed nor destroyed", async () => {
  using server = await start(() => ({ body: "text" }));
  const { client, s3 } = server;
  const mark = (next) => (args) =>
    next({ ...args, request: Object.assign(args.request, { headers: { ...args.request.headers, "x-team": "a" } }) });
  client.middlewareStack.add(mark, { step: "build" });
  const destroy = vi.spyOn(client.config.requestHandler, "destroy");
  // The SDK notes its signing details and the server's clock at any request.
  await client.send(new PutObjectCommand({ ...OBJECT, Body: "a" }));
  const state = () => [
    client.middlewareStack.identify(),
    { ...client.config, systemClockOffset: 0 },
    Object.keys(client),
  ];
  const before = state();
  expect(await s3.readText(OBJECT)).toBeSuccess("text");
  s3.destroy();
  expect(state()).toEqual(before);
  expect(destroy).not.toHaveBeenCalled();
  expect(server.requests[1]?.headers["x-team"]).toBe("a");
});

test("a proxy's page is no success", async () => {
  using server = await start(() => ({ body: "<html></html>", headers: { "content-type": "text/html" } }));
  expect(await server.s3.listObjectsV2({ Bucket: "acme" })).toFailWith("HttpException");
});

test("a stub of send takes effect, and what it throws is read", async () => {
  using server = await start(() => ({}));
  const send = vi.spyOn(server.client, "send").mockResolvedValueOnce({ Body: Readable.from([Buffer.from("stubbed")]) });
  send.mockRejectedValue(new NoSuchKey({ message: "No", $metadata: {} }));
  expect(await server.s3.readText(OBJECT)).toBeSuccess("stubbed");
  expect(await server.s3.send(new GetObjectCommand(OBJECT))).toFailWith("NotFound", { code: "NoSuchKey" });
  expect(send.mock.lastCall?.[0].input).toStrictEqual(OBJECT);
  expect(server.requests).toEqual([]);
});

test("transfers and presigning work with the SDK's own defaults, beside lib-storage", async () => {
  const mock = mockS3();
  mock.seed({ buckets: [{ name: "acme" }], credentials: [KEYS] });
  const server = setupServer(...mock.handlers);
  server.listen({ onUnhandledRequest: "error" });
  onTestFinished(() => server.close());
  const client = new S3Client({ ...BASE, expectContinueHeader: false });
  const s3 = wrapS3(client);
  expect(await s3.upload({ ...OBJECT, Body: Readable.from([Buffer.alloc(9 * MiB)]) })).toBeSuccess();
  expect(orThrow(await s3.readBytes(OBJECT))).toHaveLength(9 * MiB);
  expect(await s3.putObject({ ...OBJECT, Body: Readable.from(["abc"]), ContentLength: 3 })).toBeSuccess();
  expect(await (await fetch(orThrow(await s3.presign(new GetObjectCommand(OBJECT))))).text()).toBe("abc");
  const upload = new Upload({ client, params: { ...OBJECT, Bucket: "none", Body: "a" } });
  expect(await attemptAsync(() => upload.done(), fromS3Error)).toFailWith("NotFound", {
    code: "NoSuchBucket",
    outcome: "not-applied",
  });
});
