import { effectOf } from "../request/effect.js";
import { admit } from "./admit.js";
import { Raw, type Context } from "./context.js";
import { commonHeaders, JSON_TYPE, quotaHeaders, Refusal } from "./failures.js";
import { HANDLERS } from "./handlers.js";
import type { State } from "./model.js";
import type { GitHubRequest } from "./read-request.js";
import { refuseUnmodelled } from "./refused.js";
import { reroute } from "./reroute.js";
import { sha1 } from "./state.js";

const HOUR_MS = 3_600_000;

function toRaw(data: unknown, { operation, format, path }: GitHubRequest): Raw {
  if (data instanceof Raw) return data;
  if (typeof data === "string")
    return new Raw(data, `text/${path.startsWith("/markdown") ? "html" : "plain"}; charset=utf-8`);
  const bytes = data instanceof ArrayBuffer ? new Uint8Array(data) : data;
  if (bytes instanceof Uint8Array)
    return new Raw(
      Buffer.from(bytes),
      format === "raw" ? "application/vnd.github.raw; charset=utf-8" : "application/octet-stream",
    );
  return new Raw(JSON.stringify(operation === "graphql" ? { data } : data), JSON_TYPE);
}

function toResponse(data: unknown, { request, headers, status }: Context): Response {
  const { method, operation, path } = request;
  if (data instanceof Response) return data;
  if (data === undefined) return new Response(null, { status: 204, headers });
  const { content, type } = toRaw(data, request);
  const body = Buffer.from(content);
  headers.set("content-type", type);
  if (method !== "GET" && method !== "HEAD") {
    const isCreated = method === "POST" && operation !== "graphql" && effectOf(method, path, true) !== "read";
    return new Response(body, { status: status ?? (isCreated ? 201 : 200), headers });
  }
  const etag = `"${sha1(body)}"`;
  headers.set("etag", `W/${etag}`);
  const unchanged = request.headers.get("if-none-match")?.includes(etag);
  return new Response(unchanged || method === "HEAD" ? null : body, { status: unchanged ? 304 : 200, headers });
}

const VIEWER = /^(query)?{viewer{login}}$/;

function handle(context: Context): Response | undefined {
  const { request, input, login } = context;
  // The one GraphQL query that is modelled: a keyed write asks it of an app's token.
  if (request.operation === "graphql" && VIEWER.test(String(input.query).replace(/\s/g, "")))
    return toResponse({ viewer: { login } }, context);
  const handler: ((context: Context) => unknown) | undefined = Reflect.get(HANDLERS, context.request.operation);
  if (!handler) return undefined;
  refuseUnmodelled(context.request);
  return toResponse(handler(context), context);
}

export async function answer(
  state: State,
  request: GitHubRequest,
  replied: (() => Promise<unknown>) | undefined,
): Promise<Response | undefined> {
  const { token } = request;
  const limit = state.quota ?? 5000;
  const used = (): number => state.used.get(token) ?? 0;
  const common = (): Record<string, string> => ({
    ...commonHeaders(request),
    ...quotaHeaders(request, limit, Math.max(state.quota === undefined ? 1 : 0, limit - used()), HOUR_MS),
  });
  const isFree = request.operation === "rateLimit.get";
  let response: Response | undefined;
  try {
    if (used() >= (state.quota ?? Infinity) && !isFree)
      throw new Refusal(403, "API rate limit exceeded for user ID 1.");
    const context = admit(state, replied ? request : reroute(state, request), new Headers(common()));
    response = replied ? toResponse(await replied(), context) : handle(context);
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    response = thrown.response;
  }
  if (!response) return undefined;
  if (!isFree && response.status !== 304) state.used.set(token, used() + 1);
  for (const [name, value] of Object.entries(common())) response.headers.set(name, value);
  return response;
}
