import { parseJson } from "./parse-json.js";

const SECRET_NAME =
  /(secret|password|passphrase|(private|customer|api)[-_]?key|encrypted_value|authorization|cookie|(?<!continuation)token)$|^(code|mfa)$/i;
// These say which thing failed, so they stay readable in the vendor's message.
const IDENTIFIER_NAME = /(^|_)(ids?|ts|sha|ref|head|base|branch|channel|users?|cursor|name|owner|repo|login|path)$/i;
const SHORTEST_BODY_TEXT = 12;
const LONGEST_TEXT = 2 ** 16;
const MAX_FIELDS = 5_000;

/** Each string in `value` under the name of its field. */
function textFields(value: unknown): [name: string, text: string][] {
  const found: [string, string][] = [];
  const queue: [string, unknown][] = [["", value]];
  for (const [name, item] of queue) {
    if (typeof item === "string") found.push([name, item.slice(0, LONGEST_TEXT)]);
    else if (item instanceof Uint8Array) found.push([name, new TextDecoder().decode(item.subarray(0, LONGEST_TEXT))]);
    else if (queue.length < MAX_FIELDS) queue.push(...fieldsOf(name, item).slice(0, MAX_FIELDS));
  }
  return found;
}

function fieldsOf(name: string, value: unknown): [string, unknown][] {
  try {
    if (typeof value !== "object" || value === null || Symbol.asyncIterator in value) return [];
    if (Array.isArray(value)) return value.map((item) => [name, item]);
    if (value instanceof URLSearchParams || value instanceof FormData || value instanceof Headers) return [...value];
    return Object.entries(value);
  } catch {
    return [];
  }
}

/** The values of fields that are named like secrets, also without a scheme such as "Bearer". */
export function secretsIn(value: unknown): string[] {
  return textFields(value)
    .filter(([name]) => SECRET_NAME.test(name))
    .flatMap(([name, text]) =>
      /authorization$/i.test(name) ? [text, /[^\s=]*=*$/.exec(text.trim())?.[0] ?? text] : [text],
    );
}

/** A request's body, and each piece of it that is long enough to be somebody's words. */
export function bodyTexts(body: unknown): string[] {
  const parsed =
    typeof body === "string"
      ? (parseJson(body) ?? (/^\w+=\S*$/.test(body) ? new URLSearchParams(body) : undefined))
      : undefined;
  // Forms carry nested values as JSON.
  return textFields([body, parsed])
    .flatMap((field) => [field, ...(field[0] && /^[[{]/.test(field[1]) ? textFields(parseJson(field[1])) : [])])
    .filter(([name, text]) => text.length >= SHORTEST_BODY_TEXT && !IDENTIFIER_NAME.test(name))
    .map(([, text]) => text);
}
