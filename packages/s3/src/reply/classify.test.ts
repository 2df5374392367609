import { html, xml, type Answer } from "@org/fault-server";
import { expect, test } from "vitest";
import { OBJECT, s3Error, start, validInput } from "../test-support/start.js";

const [refused, unknown] = [{ outcome: "not-applied" }, { outcome: "unknown" }];

test.each<[string, Answer, string, object]>([
  [
    "putObject",
    s3Error(503, "SlowDown", "<RequestId>R1</RequestId>"),
    "RateLimited",
    { retryAfterMs: 1000, requestId: "R1", ...refused },
  ],
  ["putObject", s3Error(429, "ServiceUnavailable"), "RateLimited", refused],
  ["putObject", s3Error(403, "SignatureDoesNotMatch"), "Unauthenticated", {}],
  ["putObject", s3Error(400, "ExpiredToken"), "Unauthenticated", { attempts: 1 }],
  [
    "putObject",
    s3Error(
      403,
      "AccessDenied",
      "<Message>User: a is not authorized to perform: s3:PutObject on &quot;b&quot;</Message>",
    ),
    "Forbidden",
    { needed: ["s3:PutObject"] },
  ],
  ["getObject", s3Error(403, "InvalidObjectState"), "Conflict", {}],
  [
    "getObject",
    s3Error(301, "PermanentRedirect", "", { "x-amz-bucket-region": "eu-west-1" }),
    "InvalidRequest",
    { details: { region: "eu-west-1" } },
  ],
  ["getObject", s3Error(405, "MethodNotAllowed", "", { "x-amz-delete-marker": "true" }), "NotFound", {}],
  ["putObject", s3Error(501, "NotImplemented"), "InvalidRequest", refused],
  ["putObject", s3Error(400, "RequestTimeout"), "Network", { transient: true, ...refused }],
  ["putObject", s3Error(409, "ConditionalRequestConflict"), "Conflict", { transient: true }],
  ["completeMultipartUpload", s3Error(409, "ConditionalRequestConflict"), "Conflict", { transient: false }],
  ["putObject", s3Error(400, "KMS.DisabledException"), "Conflict", {}],
  ["putObject", s3Error(404, "SomethingNew"), "NotFound", { code: "SomethingNew" }],
  ["putObject", html("<h1>Bad gateway", 502), "Unavailable", unknown],
  ["putObject", { fault: "reset" }, "Network", { code: "ECONNRESET" }],
  ["headObject", { status: 404 }, "NotFound", { code: undefined }],
  ["headObject", { status: 304 }, "HttpException", { code: "NotModified" }],
  ["headBucket", { status: 301, headers: { "x-amz-bucket-region": "eu-west-1" } }, "InvalidRequest", {}],
  ["copyObject", s3Error(200, "InternalError"), "Unavailable", { status: 200, ...unknown }],
  ["copyObject", s3Error(200, "NoSuchKey"), "NotFound", { status: 200 }],
  ["copyObject", xml('<?xml version="1.0"?>\n   '), "Unavailable", unknown],
  ["putObject", html("<!doctype html><html></html>"), "HttpException", { code: "UnexpectedFormat", ...unknown }],
  ["getObject", html("<html>Sign in</html>"), "HttpException", {}],
  ["headObject", html(""), "HttpException", {}],
  ["listObjectsV2", xml(""), "HttpException", {}],
  ["listObjectsV2", xml("<ListBucketResult><Name>a</Name>"), "HttpException", {}],
  ["listObjectsV2", xml("<ListAllMyBucketsResult></ListAllMyBucketsResult>"), "HttpException", {}],
  ["getBucketPolicy", html("<html></html>"), "HttpException", {}],
])("%s answered %j is %s", async (name, answer, kind, fields) => {
  using server = await start(answer);
  expect(await Object(server.s3)[name](validInput(name))).toFailWith(kind as never, fields as never);
});

test("an object may be HTML, error XML or larger than a reply, and deleteObjects stays Ok with its Errors", async () => {
  const deleted = xml("<DeleteResult><Error><Key>a</Key><Code>AccessDenied</Code></Error></DeleteResult>");
  using server = await start([
    html("<html>", 200, { etag: '"e"' }),
    s3Error(200, "InternalError"),
    deleted,
    { headers: { "content-length": "99999999999" } },
  ]);
  expect(await server.s3.readText(OBJECT)).toBeSuccess("<html>");
  expect(await server.s3.readText(OBJECT)).toBeSuccess(expect.stringContaining("<Error>"));
  expect(await server.s3.deleteObjects({ Bucket: "acme", Delete: { Objects: [{ Key: "a" }] } })).toBeSuccess({
    Errors: [{ Code: "AccessDenied" }],
  });
  expect(await server.s3.headObject(OBJECT)).toBeSuccess({ ContentLength: 99_999_999_999 });
});
