import { setTimeout as sleep } from "node:timers/promises";
import { json, serve, type Answer } from "@org/fault-server";
import { describe, expect, test, vi } from "vitest";
import { orThrow, staleness, type Policy } from "../index.js";
import { createAcme } from "../test-support/acme.js";
import { flakyStore } from "../test-support/flaky-store.js";
import { between } from "../test-support/match.js";
import "../vitest.js";

const [OK, DOWN] = [json({ etag: "1", text: "private" }), json({}, 500)];

/** A vendor that gives `answer`, and workers that share a store. */
async function fleet(cache: Policy["cache"] = {}) {
  const store = flakyStore();
  const vendor = { answer: OK as Answer | Promise<Answer> };
  const server = await serve(() => vendor.answer);
  const client = (own: Policy["cache"]) =>
    createAcme({ url: server.url, policy: { retry: false, cache: { ...cache, ...own } } });
  /** Starts a read that the vendor has answered with data, but whose reply comes only when `land` is called. */
  async function slowRead(reader: ReturnType<typeof client>, answer = OK) {
    const before = server.requests.length;
    let release: (answer: Answer) => void;
    vendor.answer = new Promise((resolve) => (release = resolve));
    const read = reader.read();
    await vi.waitFor(() => expect(server.requests).toHaveLength(before + 1));
    return { land: () => (release(answer), read) };
  }
  return Object.assign(server, {
    store,
    vendor,
    slowRead,
    alone: () => client({}),
    worker: () => client({ store: store.worker() }),
  });
}

describe.each([401, 403, 404])("a %i stays in force", (status) => {
  const REFUSED = json({}, status);

  test.each(["one client", "two workers"])("when a slow read lands after it, with %s", async (who) => {
    using setup = await fleet();
    const a = who === "one client" ? setup.alone() : setup.worker();
    const b = who === "one client" ? a : setup.worker();
    const slow = await setup.slowRead(a);
    setup.vendor.answer = REFUSED;
    await b.read();
    expect(await slow.land()).toBeSuccess();
    setup.vendor.answer = DOWN;
    for (const reader of [a, b, setup.worker()]) expect(await reader.read()).toFailWith("Unavailable");
  });

  test("for a read that was in flight and then fails", async () => {
    using setup = await fleet();
    const [a, b] = [setup.worker(), setup.worker()];
    await a.read();
    const slow = await setup.slowRead(a, DOWN);
    setup.vendor.answer = REFUSED;
    await b.read();
    expect(await slow.land()).toFailWith("Unavailable");
  });

  test("whichever keys the store evicts", async () => {
    for (const suffixes of [[":revoked"], [":note"], [":revoked", ":note"]]) {
      using setup = await fleet();
      const [a, b] = [setup.worker(), setup.worker()];
      await a.read();
      const slow = await setup.slowRead(a);
      setup.vendor.answer = REFUSED;
      await b.read();
      await slow.land();
      for (const key of setup.store.data.keys())
        if (suffixes.some((suffix) => key.endsWith(suffix))) setup.store.data.delete(key);
      setup.vendor.answer = DOWN;
      for (const reader of [setup.worker(), a, b]) expect(await reader.read()).toFailWith("Unavailable");
    }
  });

  test("when the store was down, and the worker that met it makes no further call", async () => {
    using setup = await fleet();
    const [a, b] = [setup.worker(), setup.worker()];
    await a.read();
    setup.vendor.answer = DOWN;
    expect(await b.read()).toBeSuccess();
    setup.store.isBroken = true;
    setup.vendor.answer = REFUSED;
    await a.read();
    const { length } = setup.store.written;
    setup.store.isBroken = false;
    await vi.waitFor(() => expect(setup.store.written.length).toBeGreaterThan(length), { timeout: 5_000 });
    setup.vendor.answer = DOWN;
    expect(await b.read()).toFailWith("Unavailable");
    // What B has learnt holds for its own copy too.
    setup.store.isBroken = true;
    expect(await b.read()).toFailWith("Unavailable");
  });

  test("until the next success", async () => {
    using setup = await fleet();
    const a = setup.worker();
    for (const answer of [OK, REFUSED, OK]) {
      setup.vendor.answer = answer;
      await a.read();
    }
    setup.vendor.answer = DOWN;
    expect(await setup.worker().read()).toBeSuccess();
  });
});

test("a slow read does not replace a newer value", async () => {
  using setup = await fleet();
  const client = setup.alone();
  const slow = await setup.slowRead(client);
  setup.vendor.answer = json({ text: "newer" });
  await client.read();
  await slow.land();
  setup.vendor.answer = DOWN;
  expect(await client.read()).toBeSuccess({ text: "newer" });
});

test("a reply over maxEntryBytes is returned, and not stored", async () => {
  using setup = await fleet({ maxEntryBytes: 1_000 });
  const client = setup.worker();
  setup.vendor.answer = json({ text: "é".repeat(600) });
  expect(await client.read()).toBeSuccess();
  setup.vendor.answer = DOWN;
  expect(await client.read()).toFailWith("Unavailable");
  expect(setup.store.written.join()).not.toContain("é");
});

test("a 304 does not rewrite the entry, but renews its age for every worker", async () => {
  using setup = await fleet({ staleIfErrorMs: 600 });
  const a = setup.worker();
  await a.read();
  await sleep(650);
  setup.vendor.answer = { status: 304 };
  expect(await a.read()).toBeSuccess({ text: "private" });
  expect(setup.store.written.filter((text) => text.includes("private"))).toHaveLength(1);
  setup.vendor.answer = DOWN;
  expect(staleness(orThrow(await setup.worker().read()))).toMatchObject({ ageMs: between(0, 599) });
});

test("an entry that was stored with no mark is served until the credential is refused", async () => {
  using setup = await fleet();
  // The key and the entry as release 0.1.0 wrote them for this call.
  setup.store.data.set(
    "{6d89b37cd49d089a9b5d24db8a67387e}:e414643de472689bb0c9a04e8874ff8a",
    `{"version":1,"storedAt":${Date.now()},"mark":"","value":{"etag":"1","text":"old"}}`,
  );
  setup.vendor.answer = { status: 304 };
  expect(await setup.worker().read()).toBeSuccess({ text: "old" });
  setup.vendor.answer = DOWN;
  expect(await setup.worker().read()).toBeSuccess({ text: "old" });
  setup.vendor.answer = json({}, 401);
  await setup.worker().write();
  setup.vendor.answer = DOWN;
  expect(await setup.worker().read()).toFailWith("Unavailable");
});
