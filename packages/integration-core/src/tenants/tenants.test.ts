import { setTimeout as sleep } from "node:timers/promises";
import { json, serve } from "@org/fault-server";
import { expect, test, vi } from "vitest";
import { createAcmeTenants } from "../test-support/acme.js";
import { times } from "../test-support/match.js";
import "../vitest.js";

const OK = json({ ok: true });

test("concurrent first calls share one load, which lasts until ttlMs or forget", async () => {
  using server = await serve(OK);
  const load = vi.fn<(id: string) => Promise<{ url: string; token: string }>>(async (id: string) => ({
    url: server.url,
    token: id,
  }));
  const pool = createAcmeTenants({ load, ttlMs: 500 });
  await Promise.all(times(20, () => pool.for("a").read()));
  expect(load).toHaveBeenCalledTimes(1);
  pool.forget("a");
  await pool.for("a").read();
  await pool.for("a").read();
  expect(load).toHaveBeenCalledTimes(2);
  await sleep(520);
  await pool.for("a").read();
  expect(load).toHaveBeenCalledTimes(3);
});

test("a load that gives nothing, throws or hangs fails that call alone", async () => {
  using server = await serve(OK);
  const loads = [
    () => undefined,
    () => JSON.parse("{"),
    () => new Promise<never>(() => {}),
    () => ({ url: server.url }),
  ];
  const client = createAcmeTenants({ load: () => loads.shift()!(), policy: { timeoutMs: 300 } }).for("a");
  for (const kind of ["MissingIntegration", "UnexpectedException", "Timeout"] as const) {
    expect(await client.write()).toFailWith(kind, { tenant: "a", attempts: 0, outcome: "not-applied" });
  }
  expect(await client.write()).toBeSuccess();
});

test("a refused credential is reloaded once, and the request repeated only if it changed", async () => {
  using server = await serve(({ headers }) => (headers.authorization === "new" ? OK : json({}, 401)));
  const tokens = ["old", "old", "new"];
  const client = createAcmeTenants({
    load: () => ({ url: server.url, token: tokens.shift()! }),
    policy: { retry: false },
  }).for("a");
  expect(await client.write()).toFailWith("Unauthenticated", { attempts: 1 });
  expect((await Promise.all(times(5, () => client.write()))).every((result) => result.isOk)).toBe(true);
});

test("options that were loading when the tenant was forgotten are not kept", async () => {
  using server = await serve(OK);
  const tokens = ["revoked", "current"];
  const pool = createAcmeTenants({ load: () => sleep(20, { url: server.url, token: tokens.shift()! }) });
  const first = pool.for("a").read();
  pool.forget("a");
  await first;
  await pool.for("a").read();
  expect(server.requests.at(-1)?.headers.authorization).toBe("current");
});

/** A `load` whose every run waits to be told its token. */
function manualLoad(url: string) {
  const runs: ((token: string | Promise<never>) => void)[] = [];
  return { runs, load: async () => ({ url, token: await new Promise<string>((give) => runs.push(give)) }) };
}

test("a load goes on when its callers leave, no other starts beside it, and its result is kept", async () => {
  using server = await serve(OK);
  const { runs, load } = manualLoad(server.url);
  const client = createAcmeTenants({ load }).for("a");
  for (let call = 0; call < 3; call++) expect(await client.read("a", { timeoutMs: 10 })).toFailWith("Timeout");
  runs[0]!("kept");
  await sleep(10);
  expect(await client.read()).toBeSuccess();
  expect(runs).toHaveLength(1);
});

test("after forget, the next load waits for the one that is running", async () => {
  using server = await serve(OK);
  const { runs, load } = manualLoad(server.url);
  const pool = createAcmeTenants({ load });
  const before = pool.for("a").read("before");
  pool.forget("a");
  const after = pool.for("a").read("after");
  await sleep(20);
  expect(runs).toHaveLength(1);
  runs[0]!("old");
  await before;
  runs[1]!("new");
  await after;
  expect(server.requests.map(({ headers }) => headers.authorization)).toEqual(["old", "new"]);
});

test.each([
  ["answers after the next has failed", ["late", undefined], [1, 0], "late"],
  ["answers before the next", ["late", "next"], [0, 1], "next"],
  ["answers after the next", ["late", "next"], [1, 0], "next"],
])("a load that was given up and %s", async (_, tokens, order, kept) => {
  using server = await serve(OK);
  const { runs, load } = manualLoad(server.url);
  const client = createAcmeTenants({ load, loadTimeoutMs: 200 }).for("a");
  await client.read("a", { timeoutMs: 10 });
  const waiting = client.read();
  await vi.waitFor(() => expect(runs).toHaveLength(2));
  for (const run of order) {
    runs[run]!(tokens[run] ?? Promise.reject(new Error("spent")));
    await sleep(5);
  }
  await waiting;
  await client.read();
  expect(server.requests.at(-1)?.headers.authorization).toBe(kept);
  expect(runs).toHaveLength(2);
});

test("the line and the breaker outlive a token's rotation", async () => {
  let [peak, loads] = [0, 0];
  using server = await serve(async () => {
    peak = Math.max(peak, server.pending);
    return sleep(20, json({}, 500));
  });
  const client = createAcmeTenants({
    load: () => ({ url: server.url, token: `token-${++loads}` }),
    ttlMs: 1,
    policy: { concurrency: 2, retry: false, breaker: { failures: 8 } },
  }).for("a");
  const calls = [];
  for (let call = 0; call < 8; call++) {
    calls.push(client.read());
    await sleep(3);
  }
  await Promise.all(calls);
  expect([peak, loads]).toEqual([2, 8]);
  expect(await client.read()).toFailWith("Unavailable", { code: "CircuitOpen" });
});

test("one tenant's gate, breaker and cache are its own, and eviction keeps the gate closed", async () => {
  const answers: Record<string, object> = { limited: json({}, 429, { "retry-after": "600" }), down: json({}, 500) };
  using server = await serve(({ headers }) => answers[headers.authorization!] ?? OK);
  const pool = createAcmeTenants({
    load: (token) => ({ url: server.url, token }),
    maxTenants: 2,
    policy: { retry: false, cache: {}, breaker: { failures: 1 } },
  });
  expect(await pool.for("fine").read()).toBeSuccess();
  expect(await pool.for("limited").read()).toFailWith("RateLimited");
  expect(await pool.for("down").read()).toFailWith("Unavailable");
  expect(await pool.for("other").read()).toBeSuccess();
  expect(await pool.for("down").read()).toFailWith("Unavailable", { code: "CircuitOpen" });
  expect(await pool.for("limited").read()).toFailWith("RateLimited", { attempts: 0, tenant: "limited" });
});

test("nonsensical options throw at creation", () => {
  for (const options of [{ maxTenants: 0 }, { ttlMs: -1 }, { loadTimeoutMs: 0 }, { load: undefined }])
    expect(() => createAcmeTenants({ load: () => undefined, ...options } as never)).toThrow(TypeError);
});
