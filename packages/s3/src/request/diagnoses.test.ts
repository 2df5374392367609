import { createHash } from "node:crypto";
import { xml } from "@org/fault-server";
import { expect, test } from "vitest";
import { createS3 } from "../index.js";
import { BASE, OBJECT, RETRY, s3Error, start } from "../test-support/start.js";

test.each([
  ["Metadata.owner", { Metadata: { owner: "Zoë" } }],
  ["Metadata.owner", { Metadata: { owner: "two\nlines" } }],
  ["Metadata", { Metadata: { "two words": "a" } }],
  ["ContentDisposition", { ContentDisposition: 'attachment; filename="東京.pdf"' }],
  ["Tagging", { Tagging: "city=Åre" }],
])("text that no header can carry is refused as %s", async (field, members) => {
  using server = await start({});
  const input = { ...OBJECT, ...members, Body: Buffer.from("a") };
  for (const call of [
    server.s3.putObject(input),
    server.s3.upload(input),
    server.s3.copyObject({ ...input, CopySource: "a/b" }),
  ])
    expect(await call).toFailWith("InvalidRequest", {
      attempts: 0,
      problems: [{ field, message: expect.any(String) }],
    });
  expect(server.requests).toEqual([]);
});

test.each([
  s3Error(400, "MissingContentMD5"),
  s3Error(400, "InvalidRequest", "<Message>Missing required header for this request: Content-Md5</Message>"),
])("a store that demands Content-MD5 gets it, signed, and from then on at once (%#)", async (refusal) => {
  using server = await start(({ headers, body }) => {
    const isRight =
      headers["content-md5"] === createHash("md5").update(body).digest("base64") &&
      headers.authorization?.includes("content-md5");
    return isRight ? xml("<DeleteResult></DeleteResult>") : refusal;
  });
  for (const Key of ["é", "b"])
    expect(await server.s3.deleteObjects({ Bucket: "acme", Delete: { Objects: [{ Key }] } })).toBeSuccess();
  expect(server.requests).toHaveLength(3);
});

test("an endpoint that ends in the bucket's name gets a hint, and no other does", async () => {
  using server = await start(s3Error(404, "NoSuchKey"));
  const list = (path: string) => createS3({ ...BASE, endpoint: server.url + path }).listObjectsV2({ Bucket: "acme" });
  expect(await list("/acme/")).toFailWith("NotFound", {
    message: expect.stringMatching(/NoSuchKey The endpoint holds[^]*out\.$/),
  });
  expect(await list("/not-acme")).toFailWith("NotFound", { message: expect.not.stringContaining("endpoint") });
});

const DIRECTORY = { Bucket: "data--use1-az4--x-s3", Key: "k", Body: "a" };
const SESSION = xml(
  "<CreateSessionResult><Credentials><AccessKeyId>A</AccessKeyId><SecretAccessKey>S</SecretAccessKey><SessionToken>T</SessionToken><Expiration>2099-01-01T00:00:00Z</Expiration></Credentials></CreateSessionResult>",
);

test.each([
  [s3Error(500, "InternalError"), "Unavailable"],
  [s3Error(503, "SlowDown"), "RateLimited"],
  [s3Error(403, "AccessDenied"), "Forbidden"],
  [s3Error(404, "NoSuchBucket"), "NotFound"],
  [{ fault: "reset" }, "Network"],
] as const)("a failed session has that failure's kind, and is not remembered (%#)", async (answer, kind) => {
  using server = await start([answer, SESSION, {}], { forcePathStyle: false });
  expect(await server.s3.putObject(DIRECTORY)).toFailWith(kind, {
    outcome: "not-applied",
    details: { step: "credentials" },
  });
  expect(await server.s3.putObject(DIRECTORY)).toBeSuccess();
});

test("a session that hangs is asked for again", async () => {
  using server = await start([{ fault: "hang" }, SESSION, {}], {
    forcePathStyle: false,
    policy: { ...RETRY, attemptTimeoutMs: 500 },
  });
  expect(await server.s3.putObject(DIRECTORY)).toBeSuccess();
});

test.each([
  [403, "AccessDenied", "Forbidden"],
  [400, "Throttling", "RateLimited"],
  [400, "ExpiredTokenException", "Unauthenticated"],
  [400, "IDPCommunicationError", "Unavailable"],
  [503, "Unknown", "Unavailable"],
] as const)("a credentials function that throws STS's %i %s gives %s", async (httpStatusCode, name, kind) => {
  const thrown = Object.assign(new Error("no"), { name, $metadata: { httpStatusCode } });
  using server = await start({}, { credentials: () => Promise.reject(thrown) });
  expect(await server.s3.putObject({ ...OBJECT, Body: "a" })).toFailWith(kind, { code: name, outcome: "not-applied" });
});
