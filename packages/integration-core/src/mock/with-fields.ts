import type { DeepPartial } from "./create-mock.js";

const isPlain = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;

function merged(base: unknown, over: unknown): unknown {
  if (over === undefined) return base;
  if (!isPlain(base) || !isPlain(over)) return over;
  return { ...base, ...Object.fromEntries(Object.keys(over).map((key) => [key, merged(base[key], over[key])])) };
}

/** A whole reply with a seed's fields laid over it. Objects are merged, and anything else is replaced. */
export function withFields<T>(whole: T, fields: NoInfer<DeepPartial<T>> | undefined): T {
  // SAFETY: every member of `whole` is kept, or replaced by one of its own type.
  return merged(whole, fields) as T;
}
