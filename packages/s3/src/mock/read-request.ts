import { peekFields } from "@org/integration-core/adapter";
import { operationNamed, operationNames, upperFirst, type Operation } from "../schema/operations.js";
import type { Member } from "../schema/shape.js";
import type { Address } from "./locator.js";
import { readForm } from "./post-form.js";
import type { S3Request } from "./request.js";
import { fromText, fromXml, parseXml } from "./xml.js";

type Parts = Pick<S3Request, "method" | "query" | "headers">;

function valueOf({ traits }: Member, { query, headers }: Parts): string | null | undefined {
  if (traits.httpQuery) return query.get(traits.httpQuery);
  return traits.httpHeader ? headers.get(traits.httpHeader) : undefined;
}

/** How well a request fits an operation: the number of marks that it needs and has, or -1. */
function fit({ name, http: [method, uri], input }: Operation, address: Address, parts: Parts): number {
  // A fixed path looks like a bucket's name.
  if (method === parts.method && uri === `/${address.Bucket}`) return 0;
  const needsBucket = input.some((member) => member.name === "Bucket");
  if (
    method !== parts.method ||
    uri.includes("{Key+}") !== Boolean(address.Key) ||
    needsBucket !== Boolean(address.Bucket)
  )
    return -1;
  const id = parts.query.get("x-id");
  if (id) return id === upperFirst(name) ? 0 : -1;
  const inUri = [...new URLSearchParams(uri.split("?")[1]).keys()]
    .filter((key) => key !== "x-id")
    .map((key) => parts.query.has(key));
  const required = input
    .filter((member) => member.required && valueOf(member, parts) !== undefined)
    .map((member) => valueOf(member, parts) !== null);
  return [...inUri, ...required].every(Boolean) ? inUri.length + required.length : -1;
}

/** Takes the framing off a body that the SDK sent in chunks. The checksum after them joins the headers. */
function withoutChunks(body: Buffer, headers: Headers): Buffer {
  const chunks: Buffer[] = [];
  let at = 0;
  for (let size; (size = Number.parseInt(body.toString("latin1", at, at + 16), 16)) > 0;) {
    const start = body.indexOf("\r\n", at) + 2;
    chunks.push(body.subarray(start, start + size));
    at = start + size + 2;
  }
  const [, name, value] = /^(x-amz-checksum-\w+):(\S+)/m.exec(body.toString("latin1", at, at + 256)) ?? [];
  if (name && value) headers.set(name, value);
  return Buffer.concat(chunks);
}

function readMember(member: Member, parts: Parts, body: Buffer): unknown {
  const { traits, shape } = member;
  const prefix = traits.httpPrefixHeaders;
  if (prefix !== undefined) {
    const entries = [...parts.headers]
      .filter(([name]) => name.startsWith(prefix))
      .map(([name, value]) => [name.slice(prefix.length), value]);
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  }
  if (!traits.httpPayload) {
    const text = valueOf(member, parts);
    return typeof text === "string" ? fromText(member, text) : undefined;
  }
  if (shape.type !== "structure") return shape.type === "string" ? body.toString() : body;
  const root = parseXml(body.toString());
  return root && fromXml(member, root);
}

const readMembers = ({ input }: Operation, parts: Parts, body: Buffer): Record<string, unknown> =>
  Object.fromEntries(
    input.map((member) => [member.name, readMember(member, parts, body)]).filter(([, value]) => value !== undefined),
  );

/** A POST form is a put, whose fields stand for its headers. */
async function readPost(request: Request, url: URL, address: Address): Promise<S3Request> {
  const form = await readForm(request);
  const headers = new Headers();
  for (const [name, value] of form.fields)
    if (/^(x-amz-[\w-]+|cache-control|content-[a-z5]+|expires)$/.test(name)) headers.set(name, value);
  const tags = parseXml(form.fields.get("tagging") ?? "")?.children[0]?.children ?? [];
  const pairs = tags.map(({ children: [key, value] }): [string, string] => [key?.text ?? "", value?.text ?? ""]);
  if (pairs.length > 0) headers.set("x-amz-tagging", new URLSearchParams(pairs).toString());
  const parts = { method: request.method, query: url.searchParams, headers };
  const members = readMembers(operationNamed("putObject"), parts, form.file ?? Buffer.of());
  const input = { ...members, ...address, Key: form.fields.get("key") };
  return { ...parts, url, sentHeaders: request.headers, form, operation: "putObject", input };
}

export async function readRequest(request: Request, address: Address): Promise<S3Request> {
  const url = new URL(request.url);
  const query = url.searchParams;
  const isForm = request.method === "POST" && request.headers.get("content-type")?.startsWith("multipart/form-data");
  if (isForm && !address.Key) return readPost(request, url, address);
  let body: Buffer = Buffer.from(await request.arrayBuffer());
  // fetch adds these two only on a socket.
  const sentHeaders = new Headers(request.headers);
  sentHeaders.set("host", url.host);
  sentHeaders.set("content-length", String(body.length));
  const headers = new Headers(request.headers);
  // A presigned URL carries headers in its query. The SDK's own checksum there is of an empty body.
  for (const [name, value] of query) {
    const isOfNoBody = /^x-amz-(checksum-crc32$|sdk-)/.test(name) && query.get("x-amz-checksum-crc32") === "AAAAAA==";
    if (name.startsWith("x-amz-") && !isOfNoBody) headers.set(name, value);
  }
  const encodings = headers.get("content-encoding")?.split(/,\s*/) ?? [];
  if (encodings.includes("aws-chunked")) {
    body = withoutChunks(body, headers);
    headers.delete("content-encoding");
    for (const encoding of encodings) if (encoding !== "aws-chunked") headers.append("content-encoding", encoding);
  }

  const parts = { method: request.method, query, url, headers, sentHeaders };
  const ranked = operationNames()
    .map(operationNamed)
    .map((operation) => ({ operation, score: fit(operation, address, parts) }));
  const best = ranked.reduce((a, b) => (b.score > a.score ? b : a));
  if (best.score < 0) return { ...parts, operation: `${request.method} ${query.toString()}`, input: { ...address } };
  // An input with no payload member, such as a query's, is itself the document.
  const root = best.operation.input.some(({ traits }) => traits.httpPayload) ? undefined : parseXml(body.toString());
  const inBody =
    root &&
    fromXml(
      {
        name: "input",
        required: false,
        traits: {},
        shape: { type: "structure", name: "input", members: best.operation.input },
      },
      root,
    );
  return {
    ...parts,
    operation: best.operation.name,
    input: { ...peekFields(inBody), ...readMembers(best.operation, parts, body), ...address },
  };
}
