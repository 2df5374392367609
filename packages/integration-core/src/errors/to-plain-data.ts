const MAX_DEPTH = 64;
const MAX_VALUES = 100_000;
const MAX_CHARACTERS = 4_000_000;
const TOO_LARGE = "[too large]";

/** One copy in progress. A small graph has countless paths, so the limits are on the copy and not on the original. */
class Copier {
  readonly #clean: (text: string) => string;
  readonly #parents = new Set<object>();
  #values = 0;
  #characters = 0;

  constructor(clean: (text: string) => string) {
    this.#clean = clean;
  }

  get #isFull(): boolean {
    return this.#values > MAX_VALUES || this.#characters > MAX_CHARACTERS;
  }

  copy(value: unknown): unknown {
    this.#values++;
    if (typeof value === "string" || typeof value === "bigint") return this.#text(String(value));
    if (typeof value === "function" || typeof value === "symbol") return undefined;
    if (typeof value !== "object" || value === null) return value;
    if (this.#parents.has(value)) return "[circular]";
    if (this.#parents.size >= MAX_DEPTH) return "[too deep]";
    this.#parents.add(value);
    try {
      if (value instanceof Date) return value.toJSON();
      if (ArrayBuffer.isView(value)) return `[${value.byteLength} bytes]`;
      return Array.isArray(value) ? this.#list(value) : this.#record(value);
    } catch {
      return "[unreadable]";
    } finally {
      this.#parents.delete(value);
    }
  }

  #text(text: string): string {
    const cleaned = this.#clean(text);
    this.#characters += cleaned.length;
    return cleaned;
  }

  #list(list: readonly unknown[]): unknown[] {
    const items: unknown[] = [];
    for (const item of list) {
      if (this.#isFull) return [...items, TOO_LARGE];
      items.push(this.copy(item));
    }
    return items;
  }

  #record(record: object): object {
    const entries: [string, unknown][] = [];
    for (const key of Object.keys(record)) {
      if (this.#isFull) {
        entries.push(["…", TOO_LARGE]);
        break;
      }
      const item = this.copy(Reflect.get(record, key));
      if (item !== undefined) entries.push([this.#text(key), item]);
    }
    return Object.fromEntries(entries);
  }
}

/** A copy of bounded size that `JSON.stringify` accepts, whatever went in. `clean` sees every key and string. */
export function toPlainData(value: unknown, clean: (text: string) => string = String): unknown {
  return new Copier(clean).copy(value);
}
