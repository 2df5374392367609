import { peekFields } from "@org/integration-core/adapter";
import type { MockRequest } from "@org/integration-core/testing";
import { operationNamed, operationNames, upperFirst, type Operation } from "../schema/operations.js";
import type { Member } from "../schema/shape.js";
import type { Address } from "./locator.js";
import { fromText, fromXml, parseXml } from "./xml.js";

export interface S3Request extends MockRequest {
  readonly method: string;
  readonly query: URLSearchParams;
  readonly headers: Headers;
}

type Parts = Pick<S3Request, "method" | "query" | "headers">;

const valueOf = ({ traits }: Member, { query, headers }: Parts): string | null | undefined =>
  traits.httpQuery ? query.get(traits.httpQuery) : traits.httpHeader ? headers.get(traits.httpHeader) : undefined;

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

/** Takes the framing off a body that the SDK sent in chunks, with a checksum after them. */
function withoutChunks(body: Buffer): Buffer {
  const chunks: Buffer[] = [];
  for (let at = 0, size; (size = Number.parseInt(body.toString("latin1", at, at + 16), 16)) > 0;) {
    const start = body.indexOf("\r\n", at) + 2;
    chunks.push(body.subarray(start, start + size));
    at = start + size + 2;
  }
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

export async function readRequest(request: Request, address: Address): Promise<S3Request> {
  const query = new URL(request.url).searchParams;
  const headers = new Headers(request.headers);
  // A presigned URL carries headers in its query.
  for (const [name, value] of query) if (/^x-amz-(?!checksum|sdk)/.test(name)) headers.set(name, value);
  let body: Buffer = Buffer.from(await request.arrayBuffer());
  const encodings = headers.get("content-encoding")?.split(/,\s*/) ?? [];
  if (encodings.includes("aws-chunked")) {
    body = withoutChunks(body);
    headers.delete("content-encoding");
    for (const encoding of encodings) if (encoding !== "aws-chunked") headers.append("content-encoding", encoding);
  }

  const parts = { method: request.method, query, headers };
  const ranked = operationNames()
    .map(operationNamed)
    .map((operation) => ({ operation, score: fit(operation, address, parts) }));
  const best = ranked.reduce((a, b) => (b.score > a.score ? b : a));
  if (best.score < 0) return { ...parts, operation: `${request.method} ${query.toString()}`, input: { ...address } };
  const members = best.operation.input
    .map((member) => [member.name, readMember(member, parts, body)])
    .filter(([, value]) => value !== undefined);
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
    input: { ...peekFields(inBody), ...Object.fromEntries(members), ...address },
  };
}
