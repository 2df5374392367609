import { freePort, json } from "@org/fault-server";
import { expect, test } from "vitest";
import { allAsync } from "../index.js";
import { createAcme, FAST, start } from "../test-support/acme.js";
import { times } from "../test-support/match.js";
import "../vitest.js";

const [OK, DOWN] = [json({ ok: true }), json({}, 500)];

test("a read and a repeatable write are retried, and the last error comes unwrapped", async () => {
  using server = await start([DOWN, { ...OK, fault: "cut" }, OK, DOWN]);
  expect(await server.acme.read()).toBeSuccess({ ok: true });
  expect(await server.acme.put()).toFailWith("Unavailable", { attempts: 3, status: 500, outcome: "unknown" });
});

test.each([DOWN, { fault: "reset" }, { ...OK, fault: "cut" }] as const)(
  "a write that may have landed is sent once: %j",
  async (answer) => {
    using server = await start(answer);
    expect(await server.acme.write()).toMatchObject({
      error: { attempts: 1, outcome: "unknown", userMessage: expect.stringContaining("may have gone through") },
    });
    expect(server.requests).toHaveLength(1);
  },
);

test("a write that surely did not land is retried", async () => {
  using server = await start([json({}, 429), OK]);
  expect(await server.acme.write()).toBeSuccess();
  const refused = createAcme({ url: `http://127.0.0.1:${await freePort()}`, policy: { retry: FAST } });
  expect(await refused.write()).toFailWith("Network", { attempts: 3, outcome: "not-applied", code: "ECONNREFUSED" });
});

test("a TLS failure sent nothing, and will not pass", async () => {
  using server = await start(OK);
  expect(await createAcme({ url: server.url.replace("http", "https") }).write()).toFailWith("Network", {
    transient: false,
    outcome: "not-applied",
  });
});

test("idempotent overrides both ways, and an unknown outcome stays unknown", async () => {
  using server = await start([DOWN, json({}, 409), DOWN]);
  expect(await server.acme.write("a", { idempotent: true })).toFailWith("Conflict", {
    attempts: 2,
    outcome: "unknown",
  });
  expect(await server.acme.put("a", { idempotent: false })).toFailWith("Unavailable", { attempts: 1 });
});

test("the vendor's wait is kept to, and one that does not fit ends the call", async () => {
  using server = await start([json({}, 503, { "retry-after": "0.2" }), json({}, 503, { "retry-after": "3600" })]);
  expect(await server.acme.read()).toFailWith("Unavailable", { attempts: 2, retryAfterMs: 3_600_000 });
  expect(server.requests[1]!.at - server.requests[0]!.at).toBeGreaterThan(195);
});

test("a burst of 100 failures is retried in full", async () => {
  const seen = new Set<string>();
  using server = await start(({ url }) => (seen.has(url.pathname) ? OK : (seen.add(url.pathname), DOWN)));
  expect(await allAsync(times(100, (index) => server.acme.read(`${index}`)))).toBeSuccess();
});

test("events tell the story, and a listener that throws or rejects harms nothing", async () => {
  using server = await start([DOWN, OK]);
  await server.acme.read();
  expect(server.events).toMatchObject([
    { type: "call-start", vendor: "acme", operation: "read" },
    { type: "retry", attempt: 1, waitMs: expect.any(Number), error: { kind: "Unavailable" } },
    { type: "call-end", attempts: 2, status: 200, error: undefined, callId: server.events[0]?.callId },
  ]);
  for (const onEvent of [() => JSON.parse("{"), async () => JSON.parse("{")])
    expect(await createAcme({ url: server.url, policy: { onEvent } }).read()).toBeSuccess();
});

test.each([
  { timeoutMs: 0 },
  { timeoutMs: NaN },
  { timeoutMs: "5" },
  { idleTimeoutMs: -1 },
  { retry: true },
  { retry: { attempts: 0 } },
  { retry: { attempts: 1.5 } },
  { breaker: { failures: 0 } },
  { cache: { store: {} } },
  { cache: { maxEntryBytes: 0 } },
  { concurrency: 0 },
  { concurrency: 1.5 },
  { maxWaiting: -1 },
  { limits: {} },
  { onEvent: 1 },
  { timeout: 5 },
  "fast",
  null,
])("the policy %j throws at creation", (policy) => {
  expect(() => createAcme({ url: "", policy: policy as never })).toThrow(/^policy/);
});
