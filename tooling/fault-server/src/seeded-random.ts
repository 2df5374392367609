import { createHash } from "node:crypto";

/** A number from 0 up to 1 that depends only on its arguments, so the order in which requests arrive does not matter. */
export function seededRandom(...seed: readonly (string | number)[]): number {
  return createHash("md5").update(seed.join("/")).digest().readUInt32BE() / 2 ** 32;
}
