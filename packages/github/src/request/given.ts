import type { Octokit } from "@octokit/rest";
import { Halt, peek, peekFields, peekText, readBaseUrl, type Attempt, type Input } from "@org/integration-core/adapter";
import { readThrown } from "../reply/read-thrown.js";
import { CONCURRENCY, PUBLIC_API, uploadUrlOf, type GitHubConnection } from "./connect.js";
import type { SdkResponse } from "./endpoint.js";
import { explainExchange } from "./token-exchange.js";

const EXCHANGE_URL = /\/access_tokens?$/;

/** A connection over an Octokit that the service made. It is only read. */
export function connectGiven(given: object, id: string | undefined): GitHubConnection {
  const defaults = peek(given, "request", "endpoint", "DEFAULTS") ?? peek(given, "graphql", "endpoint", "DEFAULTS");
  const baseUrl = readBaseUrl("baseUrl", peek(defaults, "baseUrl")) ?? PUBLIC_API;
  const { hook: _hook, ...request } = peekFields(defaults, "request");
  const { authorization, "user-agent": _agent, ...headers } = peekFields(defaults, "headers");
  return {
    // SAFETY: only `rest`, `request` and `graphql` are called, which every version has in the same form.
    octokit: given as Octokit,
    isGiven: true,
    baseUrl,
    uploadUrl: uploadUrlOf(baseUrl),
    request,
    signal: request.signal instanceof AbortSignal ? request.signal : undefined,
    variant: [headers, peek(defaults, "mediaType")],
    withoutHooks: undefined,
    rebasesLinks: false,
    isAnonymous: false,
    knowsCredential: id !== undefined,
    concurrency: CONCURRENCY,
    app: undefined,
    exchange: undefined,
    credential: id === undefined ? undefined : `${baseUrl} id ${id}`,
    secrets: [peekText(authorization)?.replace(/^\w+ /, "")],
  };
}

/** What to throw when a given Octokit failed before our transport sent anything: its auth did, or a hook or a stub. */
export function unsentThrow(attempt: Attempt, thrown: unknown): unknown {
  const { failure } = readThrown(thrown) ?? {};
  const isOfAuth = !failure || EXCHANGE_URL.test(peekText(thrown, "request", "url") ?? "");
  if (isOfAuth) {
    const explained = explainExchange(thrown) ?? failure;
    return explained ? new Halt(explained) : thrown;
  }
  // Whatever replaced our transport may have sent it.
  attempt.sent = true;
  return new Halt(failure);
}

/** Goes through `octokit.graphql`, so that a stub of it takes effect, and gives the whole document back. */
export async function viaGraphql(octokit: Octokit, input: Input): Promise<SdkResponse> {
  const { query, variables, url: _url, ...options } = input;
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const reply = (data: unknown): SdkResponse => ({ status: 200, url: "", headers: {}, data });
  try {
    return reply({
      data: await octokit.graphql(String(query), { ...peekFields(variables), ...Object.fromEntries(given) }),
    });
  } catch (thrown) {
    // Only a real one names its request. The plan then reads the errors from the reply itself.
    const hasRealErrors =
      peek(thrown, "name") === "GraphqlResponseError" && peek(thrown, "request", "request", "fetch");
    if (hasRealErrors) return reply(peek(thrown, "response"));
    throw thrown;
  }
}
