import { getEventListeners } from "node:events";
import { json } from "@org/fault-server";
import { expect, test, vi } from "vitest";
import { collect } from "../index.js";
import { start } from "../test-support/acme.js";
import { stall, times } from "../test-support/match.js";
import "../vitest.js";

const OK = json({ ok: true });

test.each([{ fault: "hang" }, { ...OK, fault: "stall" }] as const)(
  "the deadline ends %j and aborts the request",
  async (answer) => {
    using server = await start(answer, { timeoutMs: 200 });
    expect(await server.acme.write()).toFailWith("Timeout", { outcome: "unknown", transient: true, attempts: 1 });
    await vi.waitFor(() => expect(server.pending).toBe(0));
  },
);

test("the attempt's limit applies only to what can be repeated, and not under a call's own timeoutMs", async () => {
  const slow = { ...OK, trickleMs: 40 };
  using server = await start([{ fault: "hang" }, OK, slow], { attemptTimeoutMs: 200 });
  expect(await server.acme.read()).toBeSuccess();
  expect(await server.acme.write()).toBeSuccess();
  expect(await server.acme.read("a", { timeoutMs: 2 ** 32 })).toBeSuccess();
  expect(server.requests).toHaveLength(4);
});

test("a signal ends a request, a backoff and a wait at the gate", async () => {
  for (const answer of [{ fault: "hang" } as const, json({}, 500), json({}, 429, { "retry-after": "600" })]) {
    using server = await start(answer, { timeoutMs: 3_600_000, retry: { baseDelayMs: 600_000, maxDelayMs: 600_000 } });
    const controller = new AbortController();
    const call = server.acme.read("a", { signal: controller.signal });
    await vi.waitFor(() => expect(server.requests).toHaveLength(1));
    controller.abort();
    expect(await call).toFailWith("Cancelled", { transient: false });
  }
});

test("a fired signal sends nothing, and AbortSignal.timeout is a Timeout", async () => {
  using server = await start({ fault: "hang" });
  expect(await server.acme.write("a", { signal: AbortSignal.abort() })).toFailWith("Cancelled", {
    attempts: 0,
    outcome: "not-applied",
  });
  expect(server.requests).toEqual([]);
  expect(await server.acme.read("a", { signal: AbortSignal.timeout(50) })).toFailWith("Timeout", { attempts: 1 });
});

test("2,000 calls share one listener on a signal, and leave none", async () => {
  using server = await start(OK);
  const { signal } = new AbortController();
  const calls = times(2000, () => server.acme.read("a", { signal }));
  expect(getEventListeners(signal, "abort")).toHaveLength(1);
  await Promise.all(calls);
  expect(getEventListeners(signal, "abort")).toHaveLength(0);
});

test.each([{ timeoutMs: NaN }, { timeoutMs: -1 }, { signal: new AbortController() }, { idempotent: "yes" }])(
  "the options %j are refused",
  async (options) => {
    using server = await start(OK);
    expect(await server.acme.read("a", options as never)).toFailWith("InvalidRequest", { attempts: 0 });
  },
);

test.each([{}, { cache: {} }])("a reply that has arrived beats a timer that fired late, with %j", async (policy) => {
  // The reply is written, and then the whole process stands still until past the deadline.
  using server = await start(() => (setImmediate(stall, 700), OK), { ...policy, timeoutMs: 500 });
  expect(await server.acme.read()).toBeSuccess();
  expect(await server.acme.write()).toBeSuccess();
});

test("a time-out that our own stall caused does not open the breaker", async () => {
  using server = await start(OK, { timeoutMs: 300, breaker: { failures: 1 } });
  using silent = await start({ fault: "hang" }, { timeoutMs: 300, breaker: { failures: 1 } });
  const call = silent.acme.write();
  await server.acme.read();
  stall(600);
  expect(await call).toFailWith("Timeout");
  expect(silent.events.filter(({ type }) => type === "breaker")).toEqual([]);
});

test("a deadline works under fake timers", async () => {
  using server = await start({ fault: "hang" });
  vi.useFakeTimers();
  try {
    const call = server.acme.write();
    await vi.advanceTimersByTimeAsync(30_001);
    expect(await call).toFailWith("Timeout");
  } finally {
    vi.useRealTimers();
  }
});

test("a listing's own timeoutMs waits out a long Retry-After, and a hung page is still asked for again", async () => {
  using server = await start([OK, json({}, 429, { "retry-after": "0.6" }), { fault: "hang" }, OK], {
    timeoutMs: 400,
    attemptTimeoutMs: 300,
  });
  expect(await collect(server.acme.list({ timeoutMs: 20_000 }), (page) => [page])).toBeSuccess([
    { ok: true },
    { ok: true },
  ]);
});
