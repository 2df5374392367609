import { parseJson, peekFields } from "@org/integration-core/adapter";
import type { MockRequest } from "@org/integration-core/testing";

export const UPLOAD_PATH = "upload/";
export const UPLOAD = "files.uploadV2";

export interface SlackRequest extends MockRequest {
  readonly token: string | undefined;
}

// A form has only text, so the other types are restored by name and by look.
const FREE_TEXT = /text$|^(name|title|filename|topic|purpose|query|initial_comment|alt_txt|description|content|error)$/;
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

export async function readRequest(request: Request, apiUrl: string): Promise<SlackRequest> {
  const url = new URL(request.url);
  const path = (url.origin + url.pathname).slice(apiUrl.length);
  const inQuery = Object.fromEntries([...url.searchParams].map(([name, value]) => [name, typed(name, value)]));
  const { token, ...input } = { ...inQuery, ...(await readFields(request)) };
  if (path.startsWith(UPLOAD_PATH))
    return {
      operation: UPLOAD,
      input: { file_id: path.slice(UPLOAD_PATH.length), data: input.body },
      token: undefined,
    };
  return {
    operation: path,
    input,
    token:
      request.headers.get("authorization")?.replace(/^Bearer /, "") ?? (typeof token === "string" ? token : undefined),
  };
}
