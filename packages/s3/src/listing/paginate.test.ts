import { xml } from "@org/fault-server";
import { collect } from "@org/integration-core";
import { expect, test } from "vitest";
import { OBJECT, RETRY, s3Error, start } from "../test-support/start.js";

const BUCKET = Object.freeze({ Bucket: "acme" });
const objects = (key: string, next = "", truncated = next !== "") =>
  xml(
    `<ListBucketResult><IsTruncated>${truncated}</IsTruncated><Contents><Key>${key}</Key></Contents><NextContinuationToken>${next}</NextContinuationToken></ListBucketResult>`,
  );

test("each page is retried alone, and the input is left as it was", async () => {
  using server = await start([objects("a", "t1"), { ...objects("b"), fault: "cut" }, objects("b")], { policy: RETRY });
  expect(await collect(server.s3.paginateListObjectsV2(BUCKET, { pageSize: 1 }), (page) => page.Contents)).toBeSuccess([
    { Key: "a" },
    { Key: "b" },
  ]);
  expect(
    server.requests.map(({ url }) => [url.searchParams.get("continuation-token"), url.searchParams.get("max-keys")]),
  ).toEqual([
    [null, "1"],
    ["t1", "1"],
    ["t1", "1"],
  ]);
});

test("a token that repeats, or is missing from a truncated page, is an error", async () => {
  for (const [answer, code] of [
    [objects("a", "same"), "PaginationLoop"],
    [objects("a", "", true), "MissingNextPage"],
  ] as const) {
    using server = await start(answer);
    expect(await collect(server.s3.paginateListObjectsV2(BUCKET), (page) => page.Contents)).toFailWith(
      "HttpException",
      { code },
    );
  }
});

test("versions resume from both of their markers", async () => {
  const versions = (more: string) =>
    xml(`<ListVersionsResult><Version><Key>k</Key></Version>${more}</ListVersionsResult>`);
  const first = versions(
    "<IsTruncated>true</IsTruncated><NextKeyMarker>a&amp;b c</NextKeyMarker><NextVersionIdMarker>v1</NextVersionIdMarker>",
  );
  using server = await start([first, s3Error(500, "InternalError"), versions("<IsTruncated>false</IsTruncated>")]);
  const failed = await collect(server.s3.paginateListObjectVersions(BUCKET), (page) => page.Versions);
  const resumeFrom = failed.isErr && failed.error.details?.resumeFrom;
  expect(
    await collect(server.s3.paginateListObjectVersions(BUCKET, { resumeFrom }), (page) => page.Versions),
  ).toBeSuccess([{ Key: "k" }]);
  expect(Object.fromEntries(server.requests[2]!.url.searchParams)).toMatchObject({
    "key-marker": "a&b c",
    "version-id-marker": "v1",
  });
});

test("a waiter polls through not-yet and outages, but not through a 403", async () => {
  using server = await start([404, 500, 200, 200, 404, 403, 404].map((status) => ({ status })));
  const options = { maxWaitTime: 20, minDelay: 0.01 };
  expect(await server.s3.waitUntilObjectExists(OBJECT, options)).toBeSuccess({ state: "SUCCESS" });
  expect(await server.s3.waitUntilBucketNotExists(BUCKET, options)).toBeSuccess({ state: "SUCCESS" });
  expect(await server.s3.waitUntilObjectExists(OBJECT, options)).toFailWith("Forbidden");
  expect(await server.s3.waitUntilObjectExists(OBJECT, 0.3)).toFailWith("Timeout", {
    operation: "waitUntilObjectExists",
  });
  expect(
    await server.s3.waitUntilObjectExists(OBJECT, {
      maxWaitTime: 600,
      minDelay: 300,
      signal: AbortSignal.timeout(100),
    }),
  ).toFailWith("Timeout");
});

test.each([
  ["Amazon", (key: string) => encodeURIComponent(key).replaceAll("%20", "+")],
  ["Ceph", (key: string) => key.replaceAll("&", "&amp;")],
])("under EncodingType, versions are walked with the markers that %s gives", async (_, spell) => {
  const keys = ["a b", "a%2Fb", "a%zz", "a&b", "a+b", "a-b", "a/b", "é"];
  using server = await start(({ url }) => {
    const [key = "", next] = keys.filter((each) => each > (url.searchParams.get("key-marker") ?? ""));
    const more = `<IsTruncated>${next !== undefined}</IsTruncated><NextKeyMarker>${spell(key)}</NextKeyMarker>`;
    return xml(
      `<ListVersionsResult><EncodingType>url</EncodingType>${more}<Version><Key>${encodeURIComponent(key)}</Key></Version></ListVersionsResult>`,
    );
  });
  const pages = server.s3.paginateListObjectVersions({ Bucket: "acme", EncodingType: "url" });
  expect(await collect(pages, ({ Versions }) => Versions?.map(({ Key }) => decodeURIComponent(Key!)))).toBeSuccess(
    keys,
  );
});
