import { Halt, invalidInput } from "../errors/failure.js";

/** Text without the whitespace, line end or byte-order mark that came with it. `undefined` if nothing is left. */
export function trimmed(text: unknown): string | undefined {
  return (typeof text === "string" && text.replace(/^[\s\u200b]+|(?<![\s\u200b])[\s\u200b]+$/g, "")) || undefined;
}

/** A token as it was pasted, or `undefined` if it is blank. One that no header can hold is `Unauthenticated`. */
export function readToken(field: string, token: unknown): string | undefined {
  const text = trimmed(token);
  const isText = typeof token === "string" || token === undefined || token === null;
  if (isText && (text === undefined || /^[ -~]+$/.test(text))) return text;
  throw new Halt({
    kind: "Unauthenticated",
    code: "MalformedCredential",
    message: `${field} is not text that a header can hold. Copy it again.`,
  });
}

/** A base URL as it was pasted, without a trailing slash, or `undefined` if it is blank. */
export function readBaseUrl(field: string, url: unknown): string | undefined {
  const text = trimmed(url instanceof URL ? url.href : url);
  if (text === undefined && (typeof url === "string" || url === undefined || url === null)) return undefined;
  const parsed = URL.parse(text ?? "");
  if (
    !parsed ||
    !/^https?:$/.test(parsed.protocol) ||
    parsed.username ||
    parsed.password ||
    parsed.search ||
    parsed.hash
  ) {
    throw invalidInput(field, "must be an http or https URL, with no user name, query or fragment.");
  }
  return `${parsed.origin}${parsed.pathname.replace(/(?<!\/)\/+$/, "")}`;
}
