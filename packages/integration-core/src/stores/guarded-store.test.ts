import { setImmediate as turn, setTimeout as sleep } from "node:timers/promises";
import { expect, test, vi } from "vitest";
import type { EventDetail } from "../contract/events.js";
import { stall, times } from "../test-support/match.js";
import { GuardedStore } from "./guarded-store.js";
import { STORE_DOWN } from "./store-health.js";

function guard() {
  const events: EventDetail[] = [];
  const store = new GuardedStore({}, "limits");
  return { events, use: <T>(request: () => Promise<T>) => store.use(request, (event) => events.push(event)) };
}

test("our own busy event loop does not mark a store as down", async () => {
  const { events, use } = guard();
  // Like node-redis, which writes on one turn of the loop and reads on a later one.
  const answer = use(async () => {
    for (let turns = 0; turns < 2; turns++) {
      await turn();
      stall(300);
    }
    return sleep(1, "answer");
  });
  expect(await answer).toBe("answer");
  expect(events).toEqual([]);
});

test("nor does a long queue that keeps moving", async () => {
  const { events, use } = guard();
  let last: Promise<unknown> = Promise.resolve();
  const answers = await Promise.all(times(30, () => use(() => (last = last.then(() => sleep(20, "answer"))))));
  expect(new Set(answers)).toEqual(new Set(["answer"]));
  expect(events).toEqual([]);
});

test("one that stands still is down for all who wait, and up again once a probe is answered", async () => {
  const { events, use } = guard();
  expect(await Promise.all(times(3, () => use(() => new Promise(() => {}))))).toEqual(times(3, () => STORE_DOWN));
  await vi.waitFor(async () => expect(await use(async () => "answer")).toBe("answer"), { timeout: 5_000 });
  expect(events).toMatchObject([{ state: "down" }, { state: "up" }]);
});
