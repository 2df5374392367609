import { xml, type Received } from "@org/fault-server";
import { orThrow } from "@org/integration-core";
import { expect, test } from "vitest";
import { RETRY, s3Error, start } from "../test-support/start.js";

const Bucket = "acme";
const keys = (count: number) => Array.from({ length: count }, (_, index) => `reports/number-${index}`);
const keysIn = ({ body }: Received) => [...body.toString().matchAll(/<Key>(.*?)<\/Key>/g)].map(([, key]) => key!);

/** A store that refuses each key for which `codeOf` has a code. */
const store = (codeOf: (key: string, request: number) => string | false) => (request: Received, index: number) => {
  const errors = keysIn(request).flatMap((key) => {
    const code = codeOf(key, index);
    return code ? [`<Error><Key>${key}</Key><Code>${code}</Code><Message>No.</Message></Error>`] : [];
  });
  return xml(`<DeleteResult>${errors.join("")}</DeleteResult>`);
};

test("any iterable goes in batches of 1,000, and none takes no request", async () => {
  using server = await start(store(() => false));
  async function* listed() {
    for (const Key of keys(2_001)) yield { Key, ETag: '"a"', Size: 1 };
  }
  for (const Keys of [keys(2_001), new Set(keys(2_001)), keys(2_001).values(), listed()])
    expect(await server.s3.deleteMany({ Bucket, Keys })).toBeSuccess({ deleted: 2_001 });
  expect(await server.s3.deleteMany({ Bucket, Keys: [] })).toBeSuccess({ deleted: 0 });
  expect(server.requests.slice(9).map((request) => keysIn(request).length)).toEqual([1_000, 1_000, 1]);
  expect(server.requests[9]?.body.toString()).not.toContain("ETag");
});

test("a refused key makes it an Err of that kind, and the other batches still go", async () => {
  using server = await start(
    store((key) => (/-(7|1500)$/.test(key) ? "AccessDenied" : key.endsWith("-8") && "NoSuchKey")),
  );
  expect(await server.s3.deleteMany({ Bucket, Keys: keys(2_500) })).toFailWith("Forbidden", {
    code: "AccessDenied",
    outcome: "unknown",
    details: { keys: ["reports/number-7", "reports/number-1500"], deleted: 2_498, hasUnreadKeys: false },
  });
  const version = { Key: "reports/number-7", VersionId: "v1" };
  expect(await server.s3.deleteMany({ Bucket, Keys: [version] })).toFailWith("Forbidden", {
    outcome: "not-applied",
    details: { keys: [version] },
  });
});

test("only the keys that failed for a passing reason are sent again", async () => {
  using server = await start(
    store((key, request) => key.endsWith("-1") && request !== 1 && "InternalError"),
    { policy: RETRY },
  );
  expect(await server.s3.deleteMany({ Bucket, Keys: keys(3) })).toBeSuccess({ deleted: 3 });
  expect(keysIn(server.requests[1]!)).toEqual(["reports/number-1"]);
  expect(await server.s3.deleteMany({ Bucket, Keys: keys(3) })).toFailWith("Unavailable", {
    transient: true,
    details: { keys: ["reports/number-1"], deleted: 2 },
  });
});

test("an error for a key that we cannot match is not a success", async () => {
  using server = await start(xml("<DeleteResult><Error><Key>a</Key><Code>Odd</Code></Error></DeleteResult>"));
  expect(await server.s3.deleteMany({ Bucket, Keys: [" a"] })).toFailWith("HttpException", {
    details: { keys: [" a"] },
  });
});

test("a request that fails ends it, and says what is left", async () => {
  using server = await start((request, index) =>
    index === 0 ? store(() => false)(request, 0) : s3Error(403, "AccessDenied"),
  );
  expect(await server.s3.deleteMany({ Bucket, Keys: keys(2_500) })).toFailWith("Forbidden", {
    details: { keys: keys(2_500).slice(1_000), deleted: 1_000 },
  });
  expect(server.requests).toHaveLength(2);
});

test("an endless source of refused keys is stopped and closed", async () => {
  using server = await start(store(() => "AccessDenied"));
  let isClosed = false;
  function* endless() {
    try {
      for (let index = 0; ; index++) yield `key-${index}`;
    } finally {
      isClosed = true;
    }
  }
  expect(await server.s3.deleteMany({ Bucket, Keys: endless() })).toFailWith("Forbidden", {
    details: { hasUnreadKeys: true },
  });
  expect([server.requests.length, isClosed]).toEqual([10, true]);
});

test("a source that fails or stalls is the failure, and what it gave is not lost", async () => {
  using server = await start(s3Error(404, "NoSuchBucket"), { policy: { idleTimeoutMs: 300, timeoutMs: 300 } });
  async function* after(step: () => Promise<unknown>) {
    yield "a";
    await step();
  }
  const failing = after(async () => orThrow(await server.s3.listObjectsV2({ Bucket }, { timeoutMs: 10_000 })));
  const details = { keys: ["a"], hasUnreadKeys: true };
  expect(await server.s3.deleteMany({ Bucket, Keys: failing })).toFailWith("NotFound", { details });
  expect(await server.s3.deleteMany({ Bucket, Keys: after(() => new Promise(() => {})) })).toFailWith("Timeout", {
    details,
  });
});

test.each([["abc"], [undefined], [["a", ""]], [["a", undefined]], [["a", "\ud83d"]], [[{ Key: "a", VersionId: "" }]]])(
  "Keys of %j is refused before anything is deleted",
  async (Keys) => {
    using server = await start({});
    expect(await server.s3.deleteMany({ Bucket, Keys } as never)).toFailWith("InvalidRequest");
    expect(server.requests).toEqual([]);
  },
);
