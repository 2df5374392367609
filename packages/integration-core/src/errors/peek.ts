/** Reads a nested property of a value that we do not control: `undefined` where it is absent or a getter throws. */
export function peek(value: unknown, ...path: readonly PropertyKey[]): unknown {
  try {
    let found = value;
    for (const key of path) found = found === null || found === undefined ? undefined : Object(found)[key];
    return found;
  } catch {
    return undefined;
  }
}

/** `peek` for a string that is not empty. */
export function peekText(value: unknown, ...path: readonly PropertyKey[]): string | undefined {
  const found = peek(value, ...path);
  return typeof found === "string" && found !== "" ? found : undefined;
}

// More than an error keeps, and little enough for any pattern to read at once.
const LONGEST_WORDS = 4096;

/** `peekText` for a vendor's own words, cut so that no reply can make reading them slow. */
export function peekWords(value: unknown, ...path: readonly PropertyKey[]): string | undefined {
  return peekText(value, ...path)?.slice(0, LONGEST_WORDS);
}

/** `peek` for a list; empty for anything else. */
export function peekList(value: unknown, ...path: readonly PropertyKey[]): readonly unknown[] {
  const found = peek(value, ...path);
  return Array.isArray(found) ? found : [];
}

/** `peek` for an object, as a shallow copy; empty for anything else. */
export function peekFields(value: unknown, ...path: readonly PropertyKey[]): Record<string, unknown> {
  const found = peek(value, ...path);
  return typeof found === "object" ? { ...found } : {};
}
