import { setTimeout as sleep } from "node:timers/promises";
import { json, serve } from "@org/fault-server";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { allAsync, memoryLimits } from "../index.js";
import { createAcme, start } from "../test-support/acme.js";
import { times } from "../test-support/match.js";
import "../vitest.js";
import { Queue } from "./queue.js";

const OK = json({ ok: true });
const HANG = { fault: "hang" } as const;
const searches = (server: { requests: readonly { url: URL }[] }) =>
  server.requests.map(({ url }) => url.search.slice(1));

/** Answers after `ms`, and remembers the most requests that it had at once. */
function slow(ms: number) {
  const seen = { open: 0, peak: 0 };
  const script = async () => {
    seen.peak = Math.max(seen.peak, ++seen.open);
    await sleep(ms);
    seen.open--;
    return OK;
  };
  return { seen, script };
}

test.each([
  [3, 3],
  [Infinity, 30],
])("a concurrency of %d keeps %i in flight", async (concurrency, peak) => {
  const { seen, script } = slow(peak * 10);
  using server = await start(script, { concurrency });
  expect(await allAsync(times(30, () => server.acme.write()))).toBeSuccess();
  expect(seen.peak).toBe(peak);
});

test("each credential has its own line, and clients share one only through a store", async () => {
  const peakOf = async (...clients: { token: string; limits?: ReturnType<typeof memoryLimits> }[]) => {
    const { seen, script } = slow(100);
    using server = await serve(script);
    const made = clients.map(({ token, limits }) =>
      createAcme({ url: server.url, token, policy: { concurrency: 2, limits } }),
    );
    await Promise.all(made.flatMap((client) => times(4, () => client.read())));
    return seen.peak;
  };
  const limits = memoryLimits();
  expect(await peakOf({ token: "a", limits }, { token: "a", limits })).toBe(2);
  expect(await peakOf({ token: "a", limits }, { token: "b", limits })).toBe(4);
  expect(await peakOf({ token: "a" }, { token: "a" })).toBe(4);
});

test("calls leave first in, first out across scopes, and a retry keeps its place", async () => {
  using server = await start((_, index) => sleep(index === 1 ? 100 : 0, index === 0 ? json({}, 500) : OK), {
    concurrency: 1,
  });
  await Promise.all(times(5, (index) => server.acme.read(`scope${index % 2}?${index}`)));
  expect(searches(server)).toEqual(["0", "1", "0", "2", "3", "4"]);
});

test("waiting does not count against attemptTimeoutMs", async () => {
  using server = await start(slow(100).script, { concurrency: 1, attemptTimeoutMs: 600, retry: false });
  expect(await allAsync(times(10, () => server.acme.read()))).toBeSuccess();
});

test("a call that ends in line was not sent, says why, and does not count for the breaker", async () => {
  using server = await start([HANG, OK], { concurrency: 1, timeoutMs: 200, breaker: { failures: 1 } });
  const stop = new AbortController();
  const holder = server.acme.write("a", { signal: stop.signal, timeoutMs: 60_000 });
  expect(await server.acme.write()).toFailWith("Timeout", {
    attempts: 0,
    outcome: "not-applied",
    message: expect.stringMatching(
      /not sent: it waited \d+ ms for one of its credential's 1 slots.*policy\.concurrency/,
    ),
  });
  stop.abort();
  await holder;
  expect(await server.acme.write()).toBeSuccess();
  expect(server.requests).toHaveLength(2);
});

test("when a burst runs out of time, only those that were in flight have an unknown outcome", async () => {
  using server = await start(HANG, { concurrency: 5, timeoutMs: 800 });
  const calls = [];
  for (let call = 0; call < 30; call++) {
    calls.push(server.acme.write());
    if (call % 10 === 9) await sleep(10);
  }
  const outcomes = (await Promise.all(calls)).map((result) => result.isErr && result.error.outcome);
  expect(outcomes).toEqual([...times(5, () => "unknown"), ...times(25, () => "not-applied")]);
  expect(server.requests).toHaveLength(5);
});

test("past maxWaiting a call fails at once, and is not retried", async () => {
  using server = await start(slow(20).script, { concurrency: 1, maxWaiting: 2 });
  const results = await Promise.all(times(4, () => server.acme.write()));
  expect(results.map(({ isOk }) => isOk)).toEqual([true, true, true, false]);
  expect(results[3]).toFailWith("RateLimited", { code: "QueueFull", attempts: 0, outcome: "not-applied" });
  expect(await server.acme.write()).toBeSuccess();
});

test.each([{}, { cache: {} }])("the deadline pauses for a transfer behind one that moves, with %j", async (policy) => {
  const file = { ...json({ text: "x".repeat(100) }), trickleMs: 80 };
  using server = await start(file, { ...policy, concurrency: 1, timeoutMs: 500, idleTimeoutMs: 5_000 });
  const [first, second, other] = await Promise.all([
    server.acme.download("a"),
    server.acme.download("b"),
    server.acme.read("c"),
  ]);
  expect([first.isOk, second.isOk]).toEqual([true, true]);
  expect(other).toFailWith("Timeout", { attempts: 0 });
});

test("it does not pause behind one that stands still", async () => {
  using server = await start({ ...OK, fault: "stall" }, { concurrency: 1, timeoutMs: 300, idleTimeoutMs: 60_000 });
  const stop = new AbortController();
  const stalled = server.acme.download("a", { signal: stop.signal });
  expect(await server.acme.download("b")).toFailWith("Timeout", { attempts: 0 });
  stop.abort();
  await stalled;
});

test("events tell of each wait, and call-end of their sum", async () => {
  using server = await start(slow(50).script, { concurrency: 1 });
  await Promise.all([server.acme.read(), server.acme.read(), server.acme.read("a", { timeoutMs: 10 })]);
  await vi.waitFor(() => expect(server.pending).toBe(0));
  const waited = expect.toSatisfy((ms: number) => ms > 0);
  expect(server.events.filter(({ type }) => type === "line")).toMatchObject([
    { state: "waiting", ahead: 0 },
    { state: "waiting", ahead: 1 },
    { state: "left", waitMs: waited },
    { state: "admitted", waitMs: waited },
  ]);
  expect(server.events.filter(({ type }) => type === "call-end")).toMatchObject([
    { waitedMs: waited },
    { waitedMs: 0 },
    { waitedMs: waited },
  ]);
});

test("the queue gives the lowest number first, whatever was added and removed", () => {
  const steps = fc.array(fc.nat(40), { maxLength: 200, size: "max" });
  fc.assert(
    fc.property(steps, (numbers) => {
      const items = times(41, (number) => ({ number }));
      const [queue, model] = [new Queue<{ number: number }>(), new Set<number>()];
      for (const number of numbers) {
        const wasThere = queue.remove(items[number]!);
        expect(wasThere).toBe(model.delete(number));
        if (!wasThere) {
          queue.add(items[number]!);
          model.add(number);
        }
        expect(queue.first?.number ?? Infinity).toBe(Math.min(...model));
      }
    }),
    { seed: 1 },
  );
});
