import { invalidInput } from "../errors/failure.js";

/** A count or a size from the caller. It may be text, as from a header or the environment. */
export function wholeNumber(field: string, value: unknown, least: number): number {
  const number = typeof value === "string" && /^\d+$/.test(value) ? Number(value) : value;
  if (typeof number === "number" && Number.isSafeInteger(number) && number >= least) return number;
  throw invalidInput(field, `must be a whole number of ${least} or more.`);
}
