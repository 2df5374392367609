import { setTimeout as sleep } from "node:timers/promises";
import { json } from "@org/fault-server";
import { expect, test, vi } from "vitest";
import { classifyStatus, createRunner } from "../adapter.js";
import { allAsync, memoryCache } from "../index.js";
import { start } from "../test-support/acme.js";
import { flakyStore } from "../test-support/flaky-store.js";
import { times } from "../test-support/match.js";
import "../vitest.js";

const OK = json({ ok: true });
const HANG = { fault: "hang" } as const;
const CACHED = { cache: {}, retry: false } as const;

test("a read does not join a request that has left, whose answer may be old", async () => {
  using server = await start(
    (_, index) => (index === 0 ? sleep(300, json({ version: 1 })) : json({ version: 2 })),
    CACHED,
  );
  const early = server.acme.read();
  await vi.waitFor(() => expect(server.requests).toHaveLength(1));
  expect(await server.acme.read()).toBeSuccess({ version: 2 });
  expect(await early).toBeSuccess({ version: 1 });
});

test("it joins one that waits in line, unless a write stands between them", async () => {
  using server = await start(() => sleep(100, OK), { ...CACHED, concurrency: 1 });
  const calls = [server.acme.write("w1"), server.acme.read()];
  await sleep(10);
  calls.push(server.acme.read(), server.acme.write("w2"), server.acme.read());
  expect(await allAsync(calls)).toBeSuccess();
  expect(server.requests.map(({ url }) => url.pathname)).toEqual(["/w1", "/a", "/w2", "/a"]);
});

test.each([HANG, { fault: "reset" } as const, json({}, 500), { body: "<html>" }])(
  "one bad request costs one caller, as with the cache off: %j",
  async (answer) => {
    using server = await start([answer, OK], { ...CACHED, timeoutMs: 1_000 });
    const [first, ...rest] = await Promise.all(times(10, () => server.acme.read()));
    expect(rest.filter(({ isErr }) => isErr)).toEqual([]);
    expect(first!.isOk && server.requests.length === 1).toBe(false);
  },
);

test("the vendor's verdict is shared", async () => {
  using server = await start(json({}, 404), CACHED);
  for (const result of await Promise.all(times(10, () => server.acme.read())))
    expect(result).toFailWith("NotFound", { status: 404, attempts: 1 });
  expect(server.requests).toHaveLength(1);
});

test("a caller that has asked for itself still takes the shared answer if that comes first", async () => {
  using server = await start((_, index) => (index === 0 ? sleep(400, OK) : HANG), {
    ...CACHED,
    attemptTimeoutMs: 5_000,
  });
  const results = await Promise.all([server.acme.read(), server.acme.read("a", { timeoutMs: 700 })]);
  expect(results.map(({ isOk }) => isOk)).toEqual([true, true]);
  await vi.waitFor(() => expect([server.requests.length, server.pending]).toEqual([2, 0]));
});

test("each caller's own limits apply, not those of the first", async () => {
  using server = await start([HANG, OK], { ...CACHED, attemptTimeoutMs: 100 });
  const stop = new AbortController();
  const patient = server.acme.read("a", { timeoutMs: 600_000, signal: stop.signal });
  expect(await server.acme.read()).toBeSuccess();
  stop.abort();
  expect(await patient).toFailWith("Cancelled", { attempts: 1 });

  using limited = await start([json({}, 429, { "retry-after": "0.5" }), OK], { cache: {} });
  const [hasty, waiting] = await Promise.all([limited.acme.read("a", { timeoutMs: 300 }), limited.acme.read()]);
  expect(hasty).toFailWith("RateLimited");
  expect(waiting).toBeSuccess();
});

test("a store that hangs takes little of a short deadline", async () => {
  const store = flakyStore();
  store.pause = new Promise(() => {});
  using server = await start(OK, { cache: { store: store.worker() } });
  expect(await server.acme.read("a", { timeoutMs: 190 })).toBeSuccess();
});

/** An adapter whose every read gives what `make` returns. */
function reader(credential: string | undefined, key: unknown, make: () => unknown) {
  const store = memoryCache();
  const set = vi.spyOn(store, "set");
  const vendor = { name: "v", title: "V", connect: () => ({ credential, secrets: [] }), classify: classifyStatus };
  const runner = createRunner(vendor, { policy: { cache: { store } } });
  return {
    set,
    read: () =>
      runner.call("read", {}, undefined, () => ({ effect: "read", cache: { key }, attempt: async () => make() })),
  };
}

test("a read whose credential has no name is neither shared nor stored", async () => {
  let count = 0;
  const { read, set } = reader(undefined, "key", () => ({ count: ++count }));
  expect(await allAsync([read(), read()])).toBeSuccess([{ count: 1 }, { count: 2 }]);
  expect(set).not.toHaveBeenCalled();
});

test("a value or a key without JSON comes back as with the cache off", async () => {
  const circular: Record<string, unknown> = { at: new Date(5) };
  circular.self = circular;
  for (const [key, value] of [
    ["key", circular],
    [circular, {}],
    ["key", { method() {} }],
    ["key", undefined],
  ]) {
    const { read } = reader("token", key, () => value);
    for (const result of await Promise.all([read(), read()])) expect(result.isOk && result.value).toEqual(value);
  }
});
