/** A key-sized hash of some text. */
export function digest(...parts: readonly string[]): string {
  // Importing node:crypto costs several milliseconds, and a plain client may never need it.
  const { createHash } = process.getBuiltinModule("node:crypto");
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 32);
}
