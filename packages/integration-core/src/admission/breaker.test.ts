import { setTimeout as sleep } from "node:timers/promises";
import { json } from "@org/fault-server";
import { expect, test } from "vitest";
import { start } from "../test-support/acme.js";
import { times } from "../test-support/match.js";
import "../vitest.js";

const [OK, DOWN] = [json({ ok: true }), json({}, 500)];

test("it opens on outages, reopens on a failed probe, and one good probe closes it", async () => {
  using server = await start([DOWN, { fault: "reset" }, { fault: "hang" }, DOWN, OK], {
    retry: false,
    attemptTimeoutMs: 200,
    breaker: { failures: 3, coolDownMs: 300 },
  });
  for (let call = 0; call < 3; call++) await server.acme.read();
  expect(await server.acme.write()).toFailWith("Unavailable", {
    code: "CircuitOpen",
    attempts: 0,
    outcome: "not-applied",
    retryAfterMs: expect.any(Number),
  });
  for (const sent of [4, 5]) {
    await sleep(320);
    await Promise.all(times(10, () => server.acme.read()));
    expect(server.requests).toHaveLength(sent);
  }
  expect(await server.acme.read()).toBeSuccess();
  expect(server.events.flatMap((event) => (event.type === "breaker" ? [event.state] : []))).toEqual([
    "open",
    "half-open",
    "open",
    "half-open",
    "closed",
  ]);
});

test("refusals and a caller's own impatience do not count", async () => {
  using server = await start([json({}, 404), json({}, 429), { fault: "hang" }, OK], {
    retry: false,
    breaker: { failures: 1 },
  });
  for (let call = 0; call < 3; call++) await server.acme.read("a", { timeoutMs: 200 });
  expect(await server.acme.read()).toBeSuccess();
});

test("a cancelled probe makes way for the next", async () => {
  using server = await start([DOWN, { fault: "hang" }, OK], { retry: false, breaker: { failures: 1, coolDownMs: 0 } });
  await server.acme.read();
  await server.acme.read("a", { signal: AbortSignal.timeout(200) });
  expect(await server.acme.read()).toBeSuccess();
});

test("a call with its own token has that token's breaker", async () => {
  using server = await start(({ headers }) => (headers.authorization === "broken" ? DOWN : OK), {
    retry: false,
    breaker: { failures: 1 },
  });
  await server.acme.read("a", { token: "broken" });
  expect(await server.acme.read("a", { token: "broken" })).toFailWith("Unavailable", { code: "CircuitOpen" });
  expect(await server.acme.read("a", { token: "healthy" })).toBeSuccess();
  expect(await server.acme.read()).toBeSuccess();
});
