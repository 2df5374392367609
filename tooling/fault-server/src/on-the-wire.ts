import { createHash } from "node:crypto";
import type { Received } from "./serve.js";

export interface OnTheWire {
  readonly method: string;
  readonly target: string;
  readonly headers: Readonly<Record<string, unknown>>;
  readonly body: string;
}

const LONGEST_SHOWN = 2_000;

/** A request in a form that can be compared with another. A form's random boundary is taken out, and a long body hashed. */
export function onTheWire({ method, url, headers, body }: Received): OnTheWire {
  const boundary = /boundary=(.+)/.exec(headers["content-type"] ?? "")?.[1];
  const plain = (text: string): string => (boundary ? text.replaceAll(boundary, "BOUNDARY") : text);
  const text = plain(body.toString("latin1"));
  return {
    method,
    target: url.href.slice(url.origin.length),
    headers: Object.fromEntries(Object.entries(headers).map(([name, value]) => [name, plain(String(value))])),
    body: text.length > LONGEST_SHOWN ? `${text.length} bytes, ${createHash("sha1").update(text).digest("hex")}` : text,
  };
}
