import { setTimeout as sleep } from "node:timers/promises";
import { json, type Received } from "@org/fault-server";
import { expect, test, vi } from "vitest";
import { allAsync, memoryLimits } from "../index.js";
import { createAcme, start } from "../test-support/acme.js";
import { between, times } from "../test-support/match.js";
import "../vitest.js";
import { Gate } from "./gate.js";

const OK = json({ ok: true });
const limited = (seconds: number) => json({}, 429, { "retry-after": String(seconds) });

test("calls wait if their deadline allows, and the oldest goes alone before the rest", async () => {
  const open: number[] = [];
  using server = await start(
    async (_, index) => {
      open.push(server.pending);
      return index === 0 ? limited(0.3) : sleep(20, OK);
    },
    { retry: false },
  );
  await server.acme.read();
  const results = await Promise.all(times(50, (index) => server.acme.read(`a?${index}`)));
  expect(results.every((result) => result.isOk)).toBe(true);
  const [first, second] = server.requests;
  expect(second!.at - first!.at).toBeGreaterThan(295);
  expect(second!.url.search).toBe("?0");
  expect(open.slice(1, 3)).toEqual([1, 1]);
  expect(Math.max(...open)).toBeGreaterThan(4);
  expect(new Set(server.events.flatMap((event) => (event.type === "gate" ? [event.state] : [])))).toEqual(
    new Set(["closed", "waiting", "open"]),
  );
});

test("a vendor that still refuses closes the gate on the rest, and they fail at once", async () => {
  using server = await start([limited(0.2), limited(600)], { retry: false });
  await server.acme.read();
  const results = await Promise.all(times(100, () => server.acme.read()));
  expect(server.requests).toHaveLength(2);
  for (const result of results.slice(1))
    expect(result).toFailWith("RateLimited", { attempts: 0, retryAfterMs: between(590_000, 600_000) });
});

test("a first waiter that gets no answer does not keep the others", async () => {
  using server = await start([limited(0.05), { fault: "hang" }, OK], { retry: false });
  await server.acme.read();
  const stop = new AbortController();
  const hung = server.acme.read("a", { signal: stop.signal });
  expect(await server.acme.read()).toBeSuccess();
  stop.abort();
  expect(await hung).toFailWith("Cancelled");
});

/** Serves `allowed` requests, and then refuses all for 50 ms. */
function windowed(allowed: number, served: string[]) {
  let opensAt = 0;
  return ({ at, url }: Received) => {
    if (at < opensAt) return limited(0.05);
    if (served.push(url.search.slice(1)) % allowed === 0) opensAt = at + 40;
    return OK;
  };
}

test.each([1, 2, 7])("a vendor that serves %i at a time loses no call of a burst", async (allowed) => {
  using server = await start(windowed(allowed, []), { concurrency: 10 });
  expect(await allAsync(times(40, (index) => server.acme.write(`a?${index}`)))).toBeSuccess();
});

test("calls that go in order arrive in order, through throttles, backoffs and newcomers", async () => {
  const served: string[] = [];
  const throttle = windowed(3, served);
  const failedOnce = new Set<string>();
  using server = await start(
    (request, index) => {
      if (index === 0) return limited(0.3);
      const { search } = request.url;
      if (!search.endsWith("4") || failedOnce.has(search)) return throttle(request);
      failedOnce.add(search);
      return json({}, 429);
    },
    { retry: { attempts: 4, baseDelayMs: 20 } },
  );
  const calls = [server.acme.post("a?0")];
  await vi.waitFor(() => expect(server.events.some(({ type }) => type === "gate")).toBe(true));
  for (let index = 1; index < 30; index++) {
    calls.push(server.acme.post(`a?${index}`));
    await sleep(10);
  }
  expect(await allAsync(calls)).toBeSuccess();
  expect(served).toEqual(times(30, String));
});

test("waiters at a closed gate take no slot from another scope", async () => {
  using server = await start([limited(600), OK], { concurrency: 1, retry: false, timeoutMs: 3_600_000 });
  await server.acme.read("a");
  const stop = new AbortController();
  const waiters = times(5, () => server.acme.read("a", { signal: stop.signal }));
  expect(await server.acme.read("b")).toBeSuccess();
  stop.abort();
  for (const waiter of waiters)
    expect(await waiter).toFailWith("Cancelled", {
      attempts: 0,
      message: expect.stringContaining('rate limit on "a"'),
    });
});

test("a gate that another worker closed while a call was in line still stops it", async () => {
  const limits = memoryLimits();
  const asked: string[] = [];
  const store = { ...limits, waitMs: async (keys: readonly string[]) => (asked.push(...keys), limits.waitMs(keys)) };
  using server = await start(() => (limits.close(asked[0]!, 600_000), OK), { concurrency: 1, limits: store });
  const [first, second] = await Promise.all(times(2, () => server.acme.read()));
  expect(first).toBeSuccess();
  expect(second).toFailWith("RateLimited", { attempts: 0 });
});

test("a limit with no named wait closes nothing", async () => {
  using server = await start([json({}, 429), OK], { retry: false, timeoutMs: 500 });
  expect(await server.acme.read()).toFailWith("RateLimited", { retryAfterMs: 1000 });
  expect(await server.acme.read()).toBeSuccess();
});

test("clients share a gate only through a store, and only for the same credential", async () => {
  const limits = memoryLimits();
  using server = await start([limited(600), OK], { limits });
  await server.acme.read();
  const { url } = server;
  expect(await createAcme({ url, policy: { limits } }).read()).toFailWith("RateLimited", {
    attempts: 0,
    retryAfterMs: between(590_000, 600_000),
  });
  expect(await createAcme({ url, token: "another", policy: { limits } }).read()).toBeSuccess();
  expect(await createAcme({ url }).read()).toBeSuccess();
});

test.each([() => new Promise<never>(() => {}), () => JSON.parse("{")])(
  "a store that hangs or throws is asked once, reported once and fails nothing",
  async (broken) => {
    let asked = 0;
    using server = await start(OK, { limits: { waitMs: () => (asked++, broken()), close: broken } });
    for (let call = 0; call < 5; call++) expect(await server.acme.read()).toBeSuccess();
    expect(asked).toBeLessThanOrEqual(2);
    expect(server.events.filter(({ type }) => type === "store")).toMatchObject([{ store: "limits", state: "down" }]);
  },
);

test("the memory is bounded, and keeps the longest waits", () => {
  const limits = memoryLimits();
  limits.close("long", 3_600_000);
  for (let scope = 0; scope < 300_000; scope++) limits.close(`scope-${scope}`, 600_000);
  expect(limits.size).toBeLessThanOrEqual(50_000);
  expect(limits.waitMs(["long"])).toBeGreaterThan(3_000_000);
});

test.each(times(8, (index) => index + 1))(
  "a gate that opens while it is looked at still calls its waiter: %i ms",
  (ms) => {
    let now = 0;
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    using _ = vi.spyOn(performance, "now").mockImplementation(() => now++);
    const place = { number: 1, keys: ["a"], limit: 1, aloneMs: 15_000, remainingMs: () => Infinity };
    const called: unknown[] = [];
    const gate = new Gate("a", ms, () => called.push(gate.callNext()));
    gate.add(place);
    called.push(gate.callNext());
    vi.advanceTimersByTime(100).useRealTimers();
    expect(called).toContain(place);
  },
);
