import { json } from "@org/fault-server";
import { expect, test } from "vitest";
import { memoryLimits } from "../index.js";
import { createAcme, start } from "../test-support/acme.js";
import { between, times } from "../test-support/match.js";
import "../vitest.js";

const OK = json({ ok: true });
const limited = (seconds: number) => json({}, 429, { "retry-after": String(seconds) });

test("calls wait if their deadline allows, and resume spread out", async () => {
  using server = await start([limited(0.3), OK], { retry: false });
  await server.acme.read();
  const results = await Promise.all(times(50, () => server.acme.read()));
  expect(results.every((result) => result.isOk)).toBe(true);
  const [first, ...rest] = server.requests.map(({ at }) => at);
  expect(Math.min(...rest) - first!).toBeGreaterThan(295);
  expect(Math.max(...rest) - first!).toBeGreaterThan(600);
  expect(new Set(server.events.flatMap((event) => (event.type === "gate" ? [event.state] : [])))).toEqual(
    new Set(["closed", "waiting", "open"]),
  );
});

test("a vendor that still refuses closes the gate on the rest of the queue", async () => {
  using server = await start([limited(0.2), limited(600)], { retry: false });
  await server.acme.read();
  await Promise.all(times(100, () => server.acme.read()));
  expect(server.requests.length).toBeLessThan(50);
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
