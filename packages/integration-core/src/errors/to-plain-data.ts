const MAX_DEPTH = 64;

/** A copy that `JSON.stringify` accepts, whatever went in. `clean` sees every key and string. */
export function toPlainData(
  value: unknown,
  clean: (text: string) => string = String,
  parents: readonly object[] = [],
): unknown {
  if (typeof value === "string") return clean(value);
  if (typeof value === "bigint") return value.toString();
  if (typeof value === "function" || typeof value === "symbol") return undefined;
  if (typeof value !== "object" || value === null) return value;
  if (parents.includes(value)) return "[circular]";
  if (parents.length >= MAX_DEPTH) return "[too deep]";
  const copy = (item: unknown): unknown => toPlainData(item, clean, [...parents, value]);
  try {
    if (Array.isArray(value)) return value.map(copy);
    if (value instanceof Date) return value.toJSON();
    const entries = Object.entries(value).filter(([, item]) => item !== undefined);
    return Object.fromEntries(entries.map(([key, item]) => [clean(key), copy(item)]));
  } catch {
    return "[unreadable]";
  }
}
