import { expect } from "vitest";

export const times = <T>(count: number, make: (index: number) => T) =>
  Array.from({ length: count }, (_, index) => make(index));
export const between = (low: number, high: number) =>
  expect.toSatisfy((value: number) => value >= low && value <= high);
