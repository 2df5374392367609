import { peek } from "./peek.js";

const MAX_FIELDS = 20_000;
const MAX_BYTES = 4096;

type Field<T> = readonly [name: string, value: T];

export interface TextFields {
  readonly fields: readonly Field<string>[];
  /** False when the value was too large to read to its end. */
  readonly isWhole: boolean;
}

function* fieldsOf(name: string, value: object): Generator<Field<unknown>> {
  if (Symbol.asyncIterator in value || ArrayBuffer.isView(value)) return;
  if (Array.isArray(value)) {
    for (const item of value) yield [name, item];
  } else if (value instanceof URLSearchParams || value instanceof FormData || value instanceof Headers) {
    yield* value;
  } else {
    const hidden = value instanceof Error ? ["message", "cause"] : [];
    for (const key of [...hidden, ...Object.keys(value)]) yield [key, peek(value, key)];
  }
}

/** Each string in `value` under the name of its field, the shallowest first. Each object is read once. */
export function textFields(value: unknown): TextFields {
  const fields: Field<string>[] = [];
  const queue: Field<unknown>[] = [["", value]];
  const seen = new Set<object>();
  for (const [name, item] of queue) {
    if (typeof item === "string") fields.push([name, item]);
    if (typeof item !== "object" || item === null || seen.has(item)) continue;
    seen.add(item);
    try {
      if (item instanceof Uint8Array) fields.push([name, new TextDecoder().decode(item.subarray(0, MAX_BYTES))]);
      if (queue.length >= MAX_FIELDS) continue;
      for (const field of fieldsOf(name, item)) if (queue.push(field) >= MAX_FIELDS) break;
    } catch {
      // What cannot be read cannot have been sent or printed.
    }
  }
  return { fields, isWhole: queue.length < MAX_FIELDS };
}
