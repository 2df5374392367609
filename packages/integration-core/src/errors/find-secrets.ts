import { parseJson } from "./parse-json.js";
import { textFields } from "./text-fields.js";

const SECRET_NAME =
  /(secret|password|passphrase|(private|customer|api)[-_]?key|encrypted_value|authorization|cookie|(?<!continuation)token)$|^(code|mfa)$/i;
// These say which thing failed, so they stay readable in the vendor's message.
const IDENTIFIER_NAME = /(^|_)(ids?|ts|sha|ref|head|base|branch|channel|users?|cursor|name|owner|repo|login|path)$/i;
const SHORTEST_BODY_TEXT = 12;
const MAX_BODY_TEXTS = 5_000;
const LONGEST_PARSED_BODY = 2 ** 20;
const LONGEST_HEADER = 2 ** 14;

/** The credential in an Authorization header, without a scheme such as "Bearer". */
function withoutScheme(header: string): string {
  const text = header.slice(0, LONGEST_HEADER).trim();
  const words = text.match(/[^\s=]+=*/g);
  return words?.at(-1) ?? text;
}

/** The values of fields that are named like secrets. */
export function secretsIn(value: unknown): string[] {
  return textFields(value)
    .fields.filter(([name]) => SECRET_NAME.test(name))
    .flatMap(([name, text]) => (/authorization$/i.test(name) ? [text, withoutScheme(text)] : [text]));
}

function parseBody(body: string): unknown {
  if (!/^\w+=\S*$/.test(body)) return parseJson(body);
  // Forms carry nested values as JSON.
  return [...new URLSearchParams(body)].map(([name, text]) => ({
    [name]: /^[[{]/.test(text) ? [text, parseJson(text)] : text,
  }));
}

function partsOf(body: unknown, input: unknown): unknown {
  if (typeof body !== "string") return undefined;
  // The arguments hold the same texts, and need no parsing.
  return body.length > LONGEST_PARSED_BODY ? input : parseBody(body);
}

/** A request's body, and each piece of it that is long enough to be somebody's words. */
export function bodyTexts(body: unknown, input: unknown): string[] {
  return textFields([body, partsOf(body, input)])
    .fields.filter(([name, text]) => text.length >= SHORTEST_BODY_TEXT && !IDENTIFIER_NAME.test(name))
    .slice(0, MAX_BODY_TEXTS)
    .map(([, text]) => text);
}
