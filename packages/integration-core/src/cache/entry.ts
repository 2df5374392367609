import { peek, peekFields } from "../errors/peek.js";

const FORMAT_VERSION = 1;

/** What the shared store said of refusals when a read began. */
export interface Stamp {
  /** The credential's mark. */
  readonly mark: string;
  /** The id of this entry's last refusal. */
  readonly refusal?: string | undefined;
}

/** An entry as text, with the times at which the vendor gave it and last confirmed it. */
export interface Saved {
  readonly text: string;
  readonly storedAt: number;
  readonly confirmedAt: number;
}

export interface Entry<T> extends Stamp {
  /** Milliseconds since 1970, by the clock of the worker that stored it. */
  readonly storedAt: number;
  readonly value: T;
}

// JSON has no big integers or bytes. They become text behind a NUL, and so does text that starts with one.
function tag(_key: string, value: unknown): unknown {
  if (typeof value === "string") return value.startsWith("\0") ? `\0s${value}` : value;
  if (typeof value === "bigint") return `\0n${value}`;
  return value instanceof ArrayBuffer ? `\0b${Buffer.from(value).toString("base64")}` : value;
}

function untag(_key: string, value: unknown): unknown {
  if (typeof value !== "string" || !value.startsWith("\0")) return value;
  const rest = value.slice(2);
  if (value[1] === "n") return BigInt(rest);
  return value[1] === "b" ? new Uint8Array(Buffer.from(rest, "base64")).buffer : rest;
}

export function encodeEntry(entry: Entry<unknown>): string {
  return JSON.stringify({ version: FORMAT_VERSION, ...entry }, tag);
}

/** A fresh copy each time. An entry that cannot be read is a miss. */
export function decodeEntry<T>(text: string | undefined): Entry<T> | undefined {
  if (text === undefined) return undefined;
  try {
    const data: unknown = JSON.parse(text, text.includes("\\u0000") ? untag : undefined);
    const whole =
      peek(data, "version") === FORMAT_VERSION &&
      Number.isFinite(peek(data, "storedAt")) &&
      peek(data, "value") !== undefined;
    // SAFETY: the key covers the operation, so the value is of that operation's type.
    return whole ? (data as Entry<T>) : undefined;
  } catch {
    return undefined;
  }
}

/** The same text for the same arguments, whatever the order of their keys. */
export function canonicalJson(value: unknown): string {
  return JSON.stringify(value, (key, item: unknown) =>
    Object.prototype.toString.call(item) === "[object Object]"
      ? Object.fromEntries(Object.entries(peekFields(item)).toSorted(([a], [b]) => (a < b ? -1 : 1)))
      : tag(key, item),
  );
}
