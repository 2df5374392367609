import { parseJson, peekFields } from "@org/integration-core/adapter";
import type { MockRequest } from "@org/integration-core/testing";

export const UPLOAD = "files.uploadV2";
export const DOWNLOAD = "url_private";
export const WEBHOOK = "webhook";

/** Where the methods are, and where files' bytes go and come from. */
export interface Urls {
  readonly api: string;
  readonly upload: string;
  readonly download: string;
}

export interface SlackRequest extends MockRequest {
  /** For a webhook, its URL. */
  readonly token: string | undefined;
  /** An app's id and secret, if they came as Basic credentials. */
  readonly client?: { readonly client_id: string | undefined; readonly client_secret: string | undefined };
}

// A form has only text, so the other types are restored by name and by look.
const FREE_TEXT =
  /text$|^(name|title|filename|topic|purpose|query|initial_comment|alt_txt|description|content|error|status|value|handle|username|code)$/;
const NUMERIC = /^(limit|length|count|page|post_at|num_minutes)$/;

function typed(name: string, value: string): unknown {
  if (FREE_TEXT.test(name)) return value;
  return NUMERIC.test(name) || /^([[{]|(true|false)$)/.test(value) ? (parseJson(value) ?? value) : value;
}

async function readFields(request: Request): Promise<Record<string, unknown>> {
  const type = request.headers.get("content-type") ?? "";
  if (type.includes("json")) return peekFields(parseJson(await request.text()));
  if (!type.includes("form")) return request.body ? { body: Buffer.from(await request.arrayBuffer()) } : {};
  const fields = [...(await request.formData())].map(async ([name, value]) => [
    name,
    typeof value === "string" ? typed(name, value) : Buffer.from(await value.arrayBuffer()),
  ]);
  return Object.fromEntries(await Promise.all(fields));
}

export async function readRequest(request: Request, urls: Urls): Promise<SlackRequest> {
  const url = new URL(request.url);
  const address = url.origin + url.pathname;
  if (!address.startsWith(urls.api) && !address.startsWith(urls.download))
    return { operation: WEBHOOK, input: peekFields(parseJson(await request.text())), token: url.href };
  const inQuery = Object.fromEntries([...url.searchParams].map(([name, value]) => [name, typed(name, value)]));
  const { token: inFields, ...input } = { ...inQuery, ...(await readFields(request)) };
  const authorization = request.headers.get("authorization") ?? undefined;
  const token = authorization?.replace(/^Bearer /, "") ?? (typeof inFields === "string" ? inFields : undefined);
  if (address.startsWith(urls.upload))
    return { operation: UPLOAD, input: { file_id: address.slice(urls.upload.length), data: input.body }, token };
  if (address.startsWith(urls.download))
    return { operation: DOWNLOAD, input: { file_id: address.slice(urls.download.length).split("/")[0] }, token };
  const operation = address.slice(urls.api.length);
  if (!token?.startsWith("Basic ")) return { operation, input, token };
  const [client_id, client_secret] = Buffer.from(token.slice("Basic ".length), "base64").toString().split(":");
  return { operation, input, token: undefined, client: { client_id, client_secret } };
}
