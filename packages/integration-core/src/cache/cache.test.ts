import { setTimeout as sleep } from "node:timers/promises";
import { json } from "@org/fault-server";
import { expect, test, vi } from "vitest";
import { memoryCache, orThrow, staleness } from "../index.js";
import { createAcme, start } from "../test-support/acme.js";
import { times } from "../test-support/match.js";
import "../vitest.js";
import { decodeEntry, encodeEntry } from "./entry.js";

const [OK, DOWN] = [json({ list: [1] }), json({}, 500)];
const CACHED = { cache: {}, retry: false } as const;

test("each caller of a shared read gets its own copy", async () => {
  using server = await start(OK, CACHED);
  const values = (await Promise.all(times(3, () => server.acme.read()))).map(orThrow);
  values[0].list.push(2);
  expect(values.slice(1)).toEqual([{ list: [1] }, { list: [1] }]);
  expect(server.requests).toHaveLength(1);
});

test("one caller leaving does not cancel the others, but the last does", async () => {
  using server = await start([{ ...OK, trickleMs: 40 }, { fault: "hang" }], CACHED);
  const [hasty, patient] = await Promise.all([server.acme.read("a", { timeoutMs: 50 }), server.acme.read()]);
  expect(hasty).toFailWith("Timeout");
  expect(patient).toBeSuccess();
  expect(await server.acme.read("b", { signal: AbortSignal.timeout(200) })).toFailWith("Timeout");
  await vi.waitFor(() => expect([server.requests.length, server.pending]).toEqual([2, 0]));
});

test("a read after a write does not join one from before it", async () => {
  using server = await start([{ ...OK, trickleMs: 40 }, OK, json({ list: [1, 2] })], CACHED);
  const before = server.acme.read();
  await vi.waitFor(() => expect(server.requests).toHaveLength(1));
  await server.acme.write();
  expect(await server.acme.read()).toBeSuccess({ list: [1, 2] });
  await before;
});

test.each([DOWN, { fault: "hang" } as const, json({}, 429, { "retry-after": "600" })])(
  "the last good value stands in for %j",
  async (answer) => {
    using server = await start([OK, answer], { ...CACHED, timeoutMs: 300 });
    expect(staleness(orThrow(await server.acme.read()))).toBeUndefined();
    const value = orThrow(await server.acme.read());
    expect(value).toEqual({ list: [1] });
    expect(staleness(value)).toMatchObject({ ageMs: expect.any(Number), error: { transient: true, attempts: 1 } });
    expect((await server.acme.read("a", { cache: false })).isErr).toBe(true);
  },
);

test("a value older than staleIfErrorMs does not", async () => {
  using server = await start([OK, DOWN], { ...CACHED, cache: { staleIfErrorMs: 20 } });
  await server.acme.read();
  await sleep(40);
  expect(await server.acme.read()).toFailWith("Unavailable");
});

test.each([401, 403, 404])("a %i is never masked, and evicts until the next success", async (status) => {
  using server = await start([OK, json({}, status), DOWN, OK, DOWN], CACHED);
  const seen = [];
  for (let call = 0; call < 5; call++) seen.push((await server.acme.read()).isOk);
  expect(seen).toEqual([true, false, false, true, true]);
});

test("a revoked credential loses every entry, for every client of the store", async () => {
  const policy = { ...CACHED, cache: { store: memoryCache() } };
  using server = await start([OK, DOWN, DOWN, json({}, 401), DOWN], policy);
  const [same, other] = ["token-one", "token-two"].map((token) => createAcme({ url: server.url, token, policy }));
  await server.acme.read();
  expect(await same!.read()).toBeSuccess();
  expect(await other!.read()).toFailWith("Unavailable");
  await server.acme.write("elsewhere");
  expect(await same!.read()).toFailWith("Unavailable");
});

test("memory is bounded in bytes, least recently used first", () => {
  const store = memoryCache({ maxBytes: 10_000 });
  for (const key of ["a", "b", "c"]) {
    store.set(key, "x".repeat(2000), 1000);
    store.get("a");
  }
  store.set("huge", "x".repeat(20_000), 1000);
  expect(["a", "b", "c", "huge"].map((key) => store.get(key) !== undefined)).toEqual([true, false, true, false]);
});

test("format version 1 opens whole, and anything else is a miss", () => {
  const entry = { storedAt: 5, mark: "", value: { big: 2n ** 70n, bytes: Uint8Array.of(1, 2).buffer, text: "\0n1" } };
  const stored =
    '{"version":1,"storedAt":5,"mark":"","value":{"big":"\\u0000n1180591620717411303424","bytes":"\\u0000bAQI=","text":"\\u0000s\\u0000n1"}}';
  expect(encodeEntry(entry)).toBe(stored);
  expect(decodeEntry(stored)).toMatchObject(entry);
  for (const junk of ["", "{", "null", '{"version":2,"storedAt":5,"value":{}}'])
    expect(decodeEntry(junk)).toBeUndefined();
});
