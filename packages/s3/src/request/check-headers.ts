import { invalidInput, peekFields, type Input } from "@org/integration-core/adapter";
import type { Operation } from "../schema/operations.js";

const NOT_ASCII = /[^\t -~]/;
const NOT_LATIN_1 = /[^\t -~\u00a0-\u00ff]/;
const NOT_A_NAME = /[^\w!#$%&'*+.^`|~-]/;
// The SDK encodes these itself.
const RAW_KEY = /SSECustomerKey$/;

const FIXES: Readonly<Record<string, string>> = {
  ContentDisposition: "Write the name as filename*=UTF-8'' and encodeURIComponent of it.",
  CopySource: "Encode the key with encodeURIComponent.",
};

/**
 * Refuses text that no header can carry. An accent is signed as UTF-8 but sent as one byte, which a store reports as a
 * wrong signature. Only before a body of text does Node write the headers as UTF-8, so there an accent works.
 */
export function checkHeaders(operation: Operation, input: Input, hasTextBody: boolean): void {
  const unsendable = hasTextBody ? NOT_LATIN_1 : NOT_ASCII;
  const check = (field: string, value: unknown): void => {
    if (typeof value !== "string" || !unsendable.test(value)) return;
    const fix = FIXES[field] ?? "Encode it, as with encodeURIComponent.";
    throw invalidInput(field, `travels in a header, which cannot carry a line break or text outside ASCII. ${fix}`);
  };
  for (const { name, traits } of operation.input) {
    const value = input[name];
    if (value === undefined || RAW_KEY.test(name)) continue;
    if (traits.httpHeader) check(name, value);
    if (traits.httpPrefixHeaders === undefined) continue;
    for (const [key, text] of Object.entries(peekFields(value))) {
      if (NOT_A_NAME.test(key))
        throw invalidInput(name, "has a key that is no header name. Use letters, digits and dashes.");
      check(`${name}.${key}`, text);
    }
  }
}

export const hasAccent = (headers: Readonly<Record<string, string>>): boolean =>
  Object.values(headers).some((value) => NOT_ASCII.test(value));
