/** A request as `node:http` needs it. */
export interface Outgoing {
  readonly url: URL;
  readonly method: string;
  /** Names are in lower case. */
  readonly headers: Readonly<Record<string, string>>;
  readonly body: Uint8Array | Blob | AsyncIterable<Uint8Array | string> | undefined;
  readonly redirect: RequestInit["redirect"];
  readonly signal: AbortSignal | undefined;
}

interface Encoded {
  readonly body: Outgoing["body"];
  readonly type?: string | null;
}

/** Whether it can be sent only once. */
export const isStreamed = (body: unknown): body is AsyncIterable<Uint8Array | string> =>
  body instanceof Object && Symbol.asyncIterator in body;

function readUrl(text: string): URL {
  const url = URL.parse(text);
  if (!url || (url.protocol !== "http:" && url.protocol !== "https:"))
    throw new TypeError("Failed to parse URL: it must be an absolute http or https one.");
  if (url.username || url.password) throw new TypeError("A URL that includes credentials cannot be fetched.");
  return url;
}

function readHeaders(given: RequestInit["headers"] = {}): Record<string, string> {
  const headers: Record<string, string> = {
    accept: "*/*",
    "accept-encoding": "gzip, deflate, br",
    "user-agent": "node",
  };
  // `Headers` joins the repeated names in a list.
  const entries = Symbol.iterator in given ? new Headers(given) : Object.entries(given);
  for (const [name, value] of entries) headers[name.toLowerCase()] = String(value).trim();
  return headers;
}

/** The kinds that need no waiting, or `undefined` for any other. */
function encodePlain(body: RequestInit["body"]): Encoded | undefined {
  if (body === undefined || body === null) return { body: undefined };
  if (typeof body === "string") return { body: Buffer.from(body), type: "text/plain;charset=UTF-8" };
  if (ArrayBuffer.isView(body)) return { body: new Uint8Array(body.buffer, body.byteOffset, body.byteLength) };
  if (body instanceof Blob) return { body, type: body.type };
  return isStreamed(body) ? { body } : undefined;
}

/** Forms and the rest are encoded by the platform. */
async function encodeOther(body: RequestInit["body"]): Promise<Encoded> {
  const encoded = new Response(body);
  return { body: new Uint8Array(await encoded.arrayBuffer()), type: encoded.headers.get("content-type") };
}

async function partsOf(request: Request): Promise<RequestInit> {
  const { method, headers, redirect, signal } = request;
  return { method, headers, redirect, signal, body: request.body && (await request.arrayBuffer()) };
}

/** Reads fetch's arguments. Like fetch, it rejects with a `TypeError` what cannot be sent. */
export async function readRequest(input: string | URL | Request, given: RequestInit = {}): Promise<Outgoing> {
  const isRequest = typeof input === "object" && "url" in input;
  const init = isRequest ? await partsOf(new Request(input, given)) : given;
  const url = readUrl(isRequest ? input.url : String(input));
  const method = init.method?.toUpperCase() ?? "GET";
  const headers = readHeaders(init.headers);
  const { body, type } = encodePlain(init.body) ?? (await encodeOther(init.body));
  if (body && (method === "GET" || method === "HEAD")) throw new TypeError("A GET or HEAD method cannot have body.");
  if (type) headers["content-type"] ??= type;
  if (!body) delete headers["content-length"];
  else if (!isStreamed(body)) headers["content-length"] = String(body instanceof Blob ? body.size : body.length);
  else if (headers["content-length"] === undefined) headers["transfer-encoding"] = "chunked";
  return { url, method, headers, body, redirect: init.redirect, signal: init.signal ?? undefined };
}
