import { expect, test } from "vitest";
import { Sequence } from "./sequence.js";

test("the default clock is fixed, and a filter by its own times is exact", () => {
  const sequence = new Sequence();
  const [first, second] = [sequence.nextTime().getTime(), sequence.nextTime().getTime()];
  expect(new Date(first).toISOString()).toBe("2025-01-01T00:00:01.000Z");
  expect([first, second].map((time) => sequence.isWithin(time, first, undefined, false))).toEqual([false, true]);
});

test("a filter by the real time sees what a call made, and not what was seeded", () => {
  const sequence = new Sequence();
  let seeded = 0;
  sequence.seeding(() => void (seeded = sequence.nextTime().getTime()));
  const before = Date.now();
  const made = sequence.nextTime().getTime();
  expect([seeded, made].map((time) => sequence.isWithin(time, before))).toEqual([false, true]);
  expect([seeded, made].map((time) => sequence.isWithin(time, undefined, before - 1))).toEqual([true, false]);
  expect(sequence.isWithin(made, Date.now() + 60_000)).toBe(false);
});

test("now is an instant or a function, and anything else is refused", () => {
  expect([5000, new Date(5000), () => 5000].map((now) => new Sequence(now).nextTime().getTime())).toEqual([
    5000, 5000, 5000,
  ]);
  expect(() => new Sequence("today" as never)).toThrow("now must be");
});
