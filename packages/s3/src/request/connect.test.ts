import type { Received } from "@org/fault-server";
import { expect, test, vi } from "vitest";
import { createS3Tenants } from "../index.js";
import { BASE, KEYS, OBJECT, RETRY, s3Error, start } from "../test-support/start.js";
import { parseAmzDate } from "./parse-amz-date.js";

test("a skewed clock heals within the call, also where a HEAD gives no code", async () => {
  const now = Date.now() + 3_600_000;
  const strict = ({ headers }: Received) =>
    Math.abs(parseAmzDate(String(headers["x-amz-date"])) - now) < 60_000
      ? {}
      : s3Error(403, "RequestTimeTooSkewed", "", { date: new Date(now).toUTCString() });
  for (const method of ["createBucket", "headBucket"] as const) {
    using server = await start(strict, { policy: RETRY });
    expect(await server.s3[method](OBJECT)).toBeSuccess();
    expect(server.requests).toHaveLength(2);
  }
});

test("expired credentials are fetched again, once for all the calls that they failed", async () => {
  let fetched = 0;
  const credentials = async () => ({ ...KEYS, sessionToken: `session-${++fetched}` });
  using server = await start(
    ({ headers }) => (headers["x-amz-security-token"] === "session-1" ? s3Error(400, "ExpiredToken") : {}),
    { credentials },
  );
  for (const result of await Promise.all([
    server.s3.putObject(OBJECT),
    server.s3.headObject(OBJECT),
    server.s3.createBucket(OBJECT),
  ]))
    expect(result).toBeSuccess();
  expect(fetched).toBe(2);
});

test("a credentials function that hangs, throws or gives blanks fails that call alone, with nothing sent", async () => {
  const thrown = new Error("the vault is sealed");
  const answers = [
    () => new Promise<never>(() => {}),
    () => Promise.reject(thrown),
    async () => ({ ...KEYS, secretAccessKey: " " }),
    async () => KEYS,
  ];
  using server = await start({}, { credentials: () => answers.shift()!() });
  expect(await server.s3.putObject(OBJECT, { timeoutMs: 200 })).toFailWith("Timeout", { outcome: "not-applied" });
  expect(await server.s3.putObject(OBJECT)).toFailWith("UnexpectedException", {
    outcome: "not-applied",
    cause: thrown,
  });
  expect(await server.s3.putObject(OBJECT)).toFailWith("MissingIntegration", { attempts: 0 });
  expect(server.requests).toHaveLength(0);
  expect(await server.s3.putObject(OBJECT)).toBeSuccess();
});

test("a single client may use the host's credentials, and a tenant never", async ({ onTestFinished }) => {
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv("AWS_ACCESS_KEY_ID", "HOSTKEY")
    .stubEnv("AWS_SECRET_ACCESS_KEY", "HOSTSECRET")
    .stubEnv("AWS_PROFILE", undefined);
  using server = await start({}, { credentials: undefined });
  expect(
    await createS3Tenants({ load: () => ({ ...BASE, endpoint: server.url, credentials: undefined }) })
      .for("a")
      .putObject(OBJECT),
  ).toFailWith("MissingIntegration");
  expect(await server.s3.putObject(OBJECT)).toBeSuccess();
  expect(server.requests.map(({ headers }) => headers.authorization)).toEqual([expect.stringContaining("HOSTKEY")]);
});

test("following one bucket's region leaves the others alone", async () => {
  const regionOf = ({ url }: Received) => (url.pathname.startsWith("/far") ? "eu-west-1" : "us-east-1");
  const answer = (request: Received) =>
    request.headers.authorization?.includes(regionOf(request))
      ? {}
      : s3Error(301, "PermanentRedirect", "", { "x-amz-bucket-region": regionOf(request) });
  using server = await start(answer, { followRegionRedirects: true });
  for (const result of await Promise.all(
    ["far", "near", "near"].map((Bucket) => server.s3.putObject({ ...OBJECT, Bucket })),
  ))
    expect(result).toBeSuccess();
  await server.s3.putObject({ ...OBJECT, Bucket: "far" });
  expect(server.requests).toHaveLength(5);
});
