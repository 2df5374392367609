import { runScript, serve } from "@org/fault-server";
import { allAsync, partitionAsync, success, traverse } from "@org/integration-core";
import { describe, expect, test } from "vitest";
import { FAST, github, slack, times, VENDORS } from "./test-support/vendors.js";

describe.each(VENDORS)("$name", (vendor) => {
  test("after one rate limit, 200 calls in that scope send nothing, while another scope is not delayed", async () => {
    using server = await serve((request, index) => (index === 0 ? vendor.throttle(600) : vendor.ok(request)));
    const waits: unknown[] = [];
    const client = vendor.create(server.url, "dummy-secret", {
      onEvent: (event) => event.type === "gate" && event.state === "waiting" && waits.push(event),
    });
    expect(await client.read("a")).toFailWith("RateLimited", { attempts: 1, retryAfterMs: 600_000 });
    for (const result of await Promise.all(times(200, () => client.read("a"))))
      expect(result).toFailWith("RateLimited", { attempts: 0 });
    expect(server.requests).toHaveLength(1);
    expect(await client.readElsewhere("a", { timeoutMs: 3_600_000 })).toBeSuccess();
    expect(waits).toEqual([]);
  });

  test.each([1, 1_000])(
    "in a total outage 1,000 calls, %i at a time, send at most 1,500 requests",
    async (concurrency) => {
      using server = await serve({ status: 503 });
      const client = vendor.create(server.url, "dummy-secret", FAST);
      await traverse(times(1_000, String), async (id) => success(await client.read(id)), { concurrency });
      expect(server.requests.length).toBeGreaterThan(1_000);
      expect(server.requests.length).toBeLessThanOrEqual(1_500);
    },
  );

  test("a reply over maxResponseBytes is refused, whether or not it declares its length", async () => {
    using server = await serve((request, index) => ({
      ...vendor.ok(request, "x".repeat(5_000)),
      ...(index === 0 && { fault: "stall" }),
    }));
    using chunked = await serve((request) => ({
      ...vendor.ok(request, "x".repeat(5_000)),
      headers: { "transfer-encoding": "chunked" },
    }));
    for (const { url } of [server, chunked]) {
      expect(await vendor.create(url, "dummy-secret", { maxResponseBytes: 1_000 }).read("a")).toFailWith(
        "HttpException",
        { code: "ResponseTooLarge", attempts: 1 },
      );
    }
  });

  test("a script prints nothing and exits by itself, whatever happened to its calls", async () => {
    using server = await serve(
      (request, index) =>
        [vendor.ok(request), { status: 500 }, { fault: "hang" } as const, vendor.throttle(600)][index] ?? {},
    );
    const [factory, call] = {
      github: ["createGitHub", "users.getAuthenticated({}, options)"],
      slack: ["createSlack", 'chat.postMessage({ channel: "C1" }, options)'],
      s3: ["createS3", 'listObjectsV2({ Bucket: "acme" }, options)'],
    }[vendor.name]!;
    const child = await runScript(`
      import { ${factory} } from "@org/integration-${vendor.name}";
      const client = ${factory}({ ...${JSON.stringify(vendor.options(server.url, "dummy-secret"))}, policy: { retry: false, timeoutMs: 60000, attemptTimeoutMs: 60000 } });
      for (const options of [{}, {}, { timeoutMs: 300 }, {}]) console.log((await client.${call}).match({ Ok: () => "Ok", Err: (error) => error.kind }));`);
    expect(child).toEqual({ exit: 0, stdout: "Ok\nUnavailable\nTimeout\nRateLimited", stderr: "" });
  });
});

describe.each([github, slack])("$name with the cache on", (vendor) => {
  test("100 identical concurrent reads send one request, and a revoked token is never answered from the cache", async () => {
    let status = 200;
    using server = await serve((request) => (status === 200 ? vendor.ok(request) : { status }));
    const client = vendor.create(server.url, "dummy-secret", { cache: {}, retry: false });
    expect(await allAsync(times(100, () => client.read("a")))).toBeSuccess();
    expect(server.requests).toHaveLength(1);
    await client.read("b");
    status = 500;
    expect(await client.read("b")).toBeSuccess("ok");
    status = 401;
    expect(await client.read("a")).toFailWith("Unauthenticated");
    status = 500;
    expect(await partitionAsync([client.read("a"), client.read("b")])).toBeSuccess({ successes: [] });
  });
});
