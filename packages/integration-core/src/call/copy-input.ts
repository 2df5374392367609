import { invalidInput } from "../errors/failure.js";
import { quietStream } from "../wire/byte-source.js";

/** A call's arguments: our own shallow copy, so that neither side changes the other's. */
export type Input = Record<string, unknown>;

export function copyInput(input: unknown): Input {
  if (input !== undefined && (typeof input !== "object" || Array.isArray(input)))
    throw invalidInput("arguments", "must be an object.");
  const copy: Input = { ...input };
  for (const name in copy) quietStream(copy[name]);
  return copy;
}
