import { expect } from "vitest";

export const times = <T>(count: number, make: (index: number) => T) =>
  Array.from({ length: count }, (_, index) => make(index));
export const between = (low: number, high: number) =>
  expect.toSatisfy((value: number) => value >= low && value <= high);

/** Blocks the event loop. */
export const stall = (ms: number) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
