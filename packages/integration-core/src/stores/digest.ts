/** A key-sized hash of some text. */
export function digest(...parts: readonly string[]): string {
  // Loaded at the first call, since importing node:crypto costs several milliseconds.
  const { createHash } = process.getBuiltinModule("node:crypto");
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 32);
}
