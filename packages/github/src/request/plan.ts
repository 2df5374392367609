import { isUtf8 } from "node:buffer";
import {
  BufferedReply,
  checkUnread,
  type Failure,
  invalidInput,
  isStream,
  parseJson,
  peek,
  peekFields,
  peekList,
  peekText,
  type Attempt,
  type Fetch,
  type Input,
  type Plan,
  type Reply,
} from "@org/integration-core/adapter";
import { formatOf, isTrueSuccess } from "../reply/check-reply.js";
import { classify } from "../reply/classify.js";
import { isSpent, msUntilReset, spentScope } from "../reply/rate-limit.js";
import { checkInput } from "./check-input.js";
import type { GitHubConnection } from "./connect.js";
import type { Endpoint, SdkResponse } from "./endpoint.js";
import { unsentThrow } from "./given.js";
import { graphqlEffect } from "./graphql-effect.js";
import { targetOf } from "./target.js";
import { transport, type Exchange } from "./transport.js";

const STATISTICS = /^\/repos\/[^/]+\/[^/]+\/stats\//;
const SEE_OTHER_IF_TAKEN = /\/deployment-branch-policies$/;
const TAKEN: Failure = { kind: "Conflict", message: "a policy with that name pattern already exists." };

const authorizationOf = (attempt: Attempt): string | undefined => peekText(attempt.request?.headers, "authorization");

/** Octokit decodes whatever is labelled as text. Bytes that are not UTF-8 would lose their meaning, so they stay bytes. */
function withTrueBytes(response: SdkResponse, reply: Reply): SdkResponse {
  if (!(reply instanceof BufferedReply) || response.data instanceof ArrayBuffer || isUtf8(reply.bytes)) return response;
  return { ...response, data: new Uint8Array(reply.bytes).buffer };
}

function headerOf(params: Input, name: RegExp): string | undefined {
  const found = Object.entries(params.headers ?? {}).find(([key, value]) => name.test(key) && value !== undefined);
  return found ? String(found[1]) : undefined;
}

function asksForFile({ format: route, path }: Endpoint, params: Input): boolean {
  const format = peekText(params.mediaType, "format");
  const accept = format ? `.${format}` : headerOf(params, /^accept$/i);
  return (accept === undefined ? route : formatOf(route, path, accept)) === "file";
}

function documentOf(params: Input): unknown {
  return typeof params.data === "string" ? parseJson(params.data) : (params.data ?? params);
}

function isSuccess(reply: Reply, exchange: Exchange, endpoint: Endpoint, data: unknown): boolean {
  if (exchange.isStreaming || reply.status >= 300) return true;
  if (endpoint.isGraphql) return peekList(data, "errors").length === 0 && peek(data, "data") instanceof Object;
  return isTrueSuccess(reply, exchange.format, data);
}

/** The plan for any request to GitHub. `exactUrl` is a next page's. */
export function plan(
  endpoint: Endpoint,
  params: Input,
  connection: GitHubConnection,
  exactUrl?: string,
): Plan<SdkResponse> {
  const { route, scopes } = endpoint;
  const { app, exchange: tokens } = connection;
  const baseUrl = checkInput(route, params, connection);
  if (params.request !== undefined && typeof params.request !== "object")
    throw invalidInput("request", "must be an object.");
  if (isStream(params.data)) checkUnread("data", params.data);
  const { baseUrl: _baseUrl, request: ownRequest, ...fields } = params;
  const { fetch: ownFetch, signal: _signal, ...request }: Input = { ...connection.request, ...peekFields(ownRequest) };
  // A hook of the caller's replaces Octokit's, and with them the client's token.
  const authorization = request.hook === undefined ? connection.withoutHooks : undefined;
  if (authorization) request.hook = null;
  // The retry plugin reads this.
  if (connection.isGiven) request.retries = 0;
  // GraphQL's failures are in its body, so that is always read.
  if (endpoint.isGraphql) delete request.parseSuccessResponseBody;
  const streamed = request.parseSuccessResponseBody === false;
  const document = endpoint.isGraphql ? documentOf(params) : undefined;
  const effect = endpoint.isGraphql
    ? graphqlEffect(peek(document, "query"), peek(document, "operationName"))
    : endpoint.effect;
  const isDownload = streamed || /octet-stream|zip/.test(headerOf(params, /^accept$/i) ?? "");
  // A call's own hook or fetch can send any credential.
  const knowsCredential = connection.knowsCredential && !peek(params.request, "hook") && !peek(params.request, "fetch");
  const cacheable = endpoint.cacheable && knowsCredential && !isDownload && headerOf(params, /^if-/i) === undefined;
  const ownToken = connection.isAnonymous ? headerOf(params, /^authorization$/i) : undefined;

  async function send(attempt: Attempt): Promise<SdkResponse> {
    // SAFETY: only a GET looks at it, and what a GET stored is its response.
    const cached = attempt.cached as SdkResponse | undefined;
    // SAFETY: Octokit's `request.fetch` is a fetch by its documentation.
    const fetch = ownFetch as Fetch | undefined;
    const etag = route.method === "GET" ? cached?.headers.etag : undefined;
    const exchange: Exchange = {
      attempt,
      connection,
      endpoint,
      authorization,
      isStreaming: false,
      fetch,
      streamed,
      repeatable: effect !== "write",
      exactUrl,
      etag,
      format: endpoint.format,
    };
    // Our keys come first: on Node 20, adding one after a spread takes 30 times as long.
    const sdkParams = { baseUrl, request: { fetch: transport.bind(undefined, exchange), ...request }, ...fields };
    let response: SdkResponse;
    try {
      response = await endpoint.invoke(connection.octokit, sdkParams);
    } catch (thrown) {
      if (connection.isGiven && !attempt.sent) throw unsentThrow(attempt, thrown);
      if (!cached || !etag || attempt.reply?.status !== 304) throw thrown;
      // The quota headers are news, but those that describe the body belong to the stored one.
      const news = Object.entries(peekFields(thrown, "response", "headers")).flatMap(([name, value]) =>
        name.startsWith("content-") ? [] : [[name, String(value)] as const],
      );
      response = { ...cached, headers: { ...cached.headers, ...Object.fromEntries(news) } };
    }
    const { reply } = attempt;
    if (!reply) return response;
    if (!isSuccess(reply, exchange, endpoint, response.data)) throw attempt.fail(attempt.classify(reply));
    const ms = scopes.length > 0 && isSpent(reply) && msUntilReset(reply);
    if (ms) attempt.closes = { scope: spentScope(reply, scopes), ms };
    return exchange.format === "json" ? response : withTrueBytes(response, reply);
  }

  let resends = 0;
  /** Waits 1, 2 and 3 s, as auth-app does. */
  function resendAfterMs({ kind }: Failure, attempt: Attempt): number | undefined {
    const isTooEarly = kind === "Unauthenticated" && app?.isNew(authorizationOf(attempt));
    return isTooEarly && resends < 3 ? ++resends * 1000 : undefined;
  }

  return {
    effect,
    scopes,
    credential: ownToken,
    isTransfer: isDownload || route.isUpload || asksForFile(endpoint, params),
    target: effect === "read" || endpoint.isGraphql ? undefined : targetOf(endpoint, params, ownToken),
    cache: cacheable
      ? {
          key: [route.method, route.url, exactUrl, connection.variant, { ...params, request: request.redirect }],
          keep: ({ status }) => status === 200,
        }
      : undefined,
    attempt: tokens ? (attempt) => tokens.run(attempt, () => send(attempt)) : send,
    classify: (reply) =>
      reply.status === 303 && SEE_OTHER_IF_TAKEN.test(endpoint.path) ? TAKEN : classify(reply, scopes),
    ...(STATISTICS.test(endpoint.path) && { isUnfinished: ({ status }: SdkResponse) => status === 202 }),
    resendAfterMs,
    heal: app && (({ kind }, attempt) => kind === "Unauthenticated" && app.reject(authorizationOf(attempt))),
  };
}
