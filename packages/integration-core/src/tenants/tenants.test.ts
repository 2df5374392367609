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
  for (const options of [{ maxTenants: 0 }, { ttlMs: -1 }, { load: undefined }])
    expect(() => createAcmeTenants({ load: () => undefined, ...options } as never)).toThrow(TypeError);
});
