import { Octokit } from "@octokit/rest";
import {
  Halt,
  peek,
  peekText,
  readBaseUrl,
  readToken,
  type Connection,
  type Fetch,
} from "@org/integration-core/adapter";
import { AppAuth } from "./app-auth.js";
import type { GitHubConnectionOptions } from "./connection-options.js";
import { TokenExchange } from "./token-exchange.js";

export interface GitHubConnection extends Connection {
  readonly octokit: Octokit;
  /** The service made it, so it may have any version, plugins and stubs. */
  readonly isGiven?: boolean;
  readonly baseUrl: string;
  readonly uploadUrl: string;
  readonly request: GitHubConnectionOptions["request"];
  readonly rebasesLinks: boolean;
  readonly isAnonymous: boolean;
  /** False if a hook, a `fetch` or a strategy may add a credential that `credential` does not cover. */
  readonly knowsCredential: boolean;
  /** Set when Octokit's hooks would only add this header. Going past them saves a tenth of a call's CPU. */
  readonly withoutHooks: { readonly authorization?: string } | undefined;
  /** The options that change what GitHub answers. */
  readonly variant: unknown;
  readonly app: AppAuth | undefined;
  readonly exchange: TokenExchange | undefined;
}

// GitHub's documented limit on concurrent requests.
export const CONCURRENCY = 100;
export const PUBLIC_API = "https://api.github.com";

const quiet = (): void => {};
const missing = (fix: string): Halt =>
  new Halt({ kind: "MissingIntegration", message: `no credential is configured. ${fix}` });

/** Octokit sends every upload to github.com's host, which must not see another installation's token. */
export function uploadUrlOf(baseUrl: string): string {
  return baseUrl
    .replace(/^https:\/\/api\.(github\.com|[\w-]+\.ghe\.com)$/, "https://uploads.$1")
    .replace(/\/api\/v3$/, "/api/uploads");
}

/** As @octokit/auth-token writes it: a token of three parts is a JWT. */
function headersFor(token: string | undefined): { readonly authorization?: string } {
  return token ? { authorization: `${token.split(".").length === 3 ? "bearer" : "token"} ${token}` } : {};
}

export function connect(options: GitHubConnectionOptions): GitHubConnection {
  const { authStrategy, userAgent, timeZone, previews, request } = options;
  const baseUrl = readBaseUrl("baseUrl", options.baseUrl) ?? PUBLIC_API;
  const pasted = authStrategy ? undefined : readToken("auth", options.auth);
  // As in @octokit/auth-token, a token may come with its scheme.
  const token = pasted?.replace(/^(token|bearer) +/i, "");
  if (!authStrategy && !token && options.anonymous !== true) throw missing("Pass auth, or anonymous: true.");

  // SAFETY: the option's loose type lets undici's and node-fetch's functions in, and they behave like fetch.
  const fetch = request?.fetch as Fetch | undefined;
  const app = authStrategy && new AppAuth(options.auth, baseUrl);
  const exchange = app && new TokenExchange(baseUrl, app.installation, fetch);
  const log = { debug: quiet, info: quiet, warn: quiet, error: quiet, ...options.log };
  let octokit: Octokit;
  try {
    octokit = new Octokit({
      baseUrl,
      log,
      // For the requests that a strategy or a hook makes on its own.
      request: { log, ...(exchange ? { fetch: exchange.fetch } : fetch && { fetch }) },
      ...(app ? { authStrategy, auth: app.options } : { auth: pasted }),
      ...(userAgent && { userAgent }),
      ...(timeZone && { timeZone }),
      ...(previews && { previews }),
    });
  } catch (thrown) {
    const message = peekText(thrown, "message") ?? "";
    throw /^\[@octokit\/auth.*(required|falsy|No token)/.test(message) ? missing(message) : thrown;
  }
  options.extend?.(octokit);

  const hasOwnHook = Boolean(peek(request, "hook"));
  const mayAddCredential = hasOwnHook || (!app && !token && Boolean(options.extend ?? fetch));
  const named = app ? app.identity : (token ?? "anonymous");
  const identity = mayAddCredential ? undefined : named;
  return {
    octokit,
    baseUrl,
    uploadUrl: uploadUrlOf(baseUrl),
    request,
    signal: request?.signal,
    variant: [timeZone, previews],
    withoutHooks: app || options.extend || options.log ? undefined : headersFor(token),
    rebasesLinks: options.rebaseLinks === true,
    isAnonymous: !app && !token,
    knowsCredential: identity !== undefined && (!app || app.secrets.some(Boolean)),
    concurrency: CONCURRENCY,
    app,
    exchange,
    credential: identity && `${baseUrl} ${identity}`,
    secrets: app ? app.secrets : [token],
  };
}
