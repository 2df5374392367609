import { crc32 } from "node:zlib";
import { peekFields } from "@org/integration-core/adapter";
import type { Output } from "../request/plan.js";
import { upperFirst, type Operation } from "../schema/operations.js";
import { toText, toXml, XML_DECLARATION } from "./xml.js";

const NAMESPACE = "http://s3.amazonaws.com/doc/2006-03-01/";

export const STORE_HEADERS: Readonly<Record<string, string>> = { "x-amz-request-id": "MOCK0000000000" };

/** One message of an event stream: its lengths, its headers and its payload, each under a CRC. */
function eventMessage(type: string, payload: Buffer): Buffer {
  const word = (value: number): Buffer => Buffer.from(value.toString(16).padStart(8, "0"), "hex");
  const fields = Object.entries({ ":message-type": "event", ":event-type": type });
  const headers = Buffer.concat(
    fields.flatMap(([name, value]) => [
      Buffer.of(name.length),
      Buffer.from(name),
      Buffer.of(7, 0, value.length),
      Buffer.from(value),
    ]),
  );
  const prelude = Buffer.concat([word(headers.length + payload.length + 16), word(headers.length)]);
  const message = Buffer.concat([prelude, word(crc32(prelude)), headers, payload]);
  return Buffer.concat([message, word(crc32(message))]);
}

function bodyOf(
  { name, output: members, payload, replyBody, root }: Operation,
  output: Output,
): Buffer | string | undefined {
  const content = payload && output[payload.name];
  if (replyBody === "none") return undefined;
  if (replyBody === "xml") {
    // Its one member is the root itself, which the SDK reads only if it has the namespace.
    if (name === "getBucketLocation" && members[0])
      return (
        XML_DECLARATION + toXml(members[0], output.LocationConstraint ?? "").replace(">", ` xmlns="${NAMESPACE}">`)
      );
    const whole = {
      name: root ?? `${upperFirst(name)}Result`,
      required: true,
      traits: {},
      shape: { type: "structure", name, members },
    } as const;
    return XML_DECLARATION + (payload ? toXml(payload, content ?? {}) : toXml(whole, output));
  }
  const empty = replyBody === "text" ? "{}" : "";
  const bytes = Buffer.from(typeof content === "string" || content instanceof Uint8Array ? content : empty);
  return replyBody === "events"
    ? Buffer.concat([eventMessage("Records", bytes), eventMessage("End", Buffer.of())])
    : bytes;
}

/** Writes an operation's output as S3 would, by the operation's schema. */
export function writeResponse(operation: Operation, output: Output): Response {
  const headers = new Headers(STORE_HEADERS);
  const body = bodyOf(operation, output);
  if (operation.replyBody === "xml") headers.set("content-type", "application/xml");
  if (body !== undefined) headers.set("content-length", String(Buffer.byteLength(body)));
  for (const { name, traits } of operation.output) {
    const value = output[name];
    if (value === undefined) continue;
    if (traits.httpHeader) headers.set(traits.httpHeader, value instanceof Date ? value.toUTCString() : toText(value));
    if (traits.httpPrefixHeaders)
      for (const [key, item] of Object.entries(peekFields(value)))
        headers.set(traits.httpPrefixHeaders + key, String(item));
  }
  return new Response(body ?? null, { status: output.ContentRange ? 206 : operation.http[2], headers });
}
