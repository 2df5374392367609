import { setTimeout as sleep } from "node:timers/promises";
import { startRedis } from "@org/fault-server";
import type { OnceStore } from "@org/integration-core";
import { beforeAll, describe, expect, test } from "vitest";
import { redisOnce } from "./index.js";
import { CLIENTS } from "./test-support/clients.js";

describe.each(Object.keys(CLIENTS))("%s", (name) => {
  let store: OnceStore;
  const claim = async (key: string, holder: string, holdMs = 60_000) => store.claim(key, holder, holdMs, 60_000);
  const NEW = { state: "claimed", doubtMs: undefined };
  const IN_DOUBT = { state: "claimed", doubtMs: expect.any(Number) };

  beforeAll(async () => {
    const server = await startRedis({ cluster: name.endsWith("cluster") });
    const client = await CLIENTS[name]!(server.url);
    store = redisOnce(client);
    return async () => {
      await ("destroy" in client ? client.destroy() : client.disconnect());
      server[Symbol.dispose]();
    };
  });

  test("one of many racers gets a key, and may ask again", async () => {
    const claims = await Promise.all(["a", "b", "c", "a"].map((holder) => claim("race", holder)));
    expect(claims.map(({ state }) => state)).toEqual(["claimed", "sending", "sending", "claimed"]);
    await store.finish("race", "17", 60_000);
    expect(await claim("race", "d")).toEqual({ state: "done", id: "17" });
  });

  test("a refusal makes the key new again, and only its holder can say so", async () => {
    await claim("refused", "a");
    await store.release("refused", "b", undefined);
    expect(await claim("refused", "b")).toMatchObject({ state: "sending" });
    await store.release("refused", "a", undefined);
    expect(await claim("refused", "b")).toEqual(NEW);
  });

  test("an unknown outcome shuts the key, and a dead holder's is left in doubt for good", async () => {
    await claim("unknown", "a");
    await store.release("unknown", "a", 30_000);
    expect(await claim("unknown", "b")).toMatchObject({ state: "settling", waitMs: expect.closeTo(30_000, -4) });
    await claim("dead", "a", 10);
    await sleep(30);
    expect(await claim("dead", "b")).toEqual(IN_DOUBT);
    await store.release("dead", "b", undefined);
    expect(await claim("dead", "c")).toEqual(IN_DOUBT);
  });

  test("a key is forgotten after rememberMs", async () => {
    await store.finish("old", "1", 10);
    await sleep(30);
    expect(await claim("old", "a")).toEqual(NEW);
  });
});
