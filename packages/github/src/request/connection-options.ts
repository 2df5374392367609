import type { Octokit } from "@octokit/rest";

type Log = (message: string) => unknown;

/** What differs from one credential to the next. */
export interface GitHubConnectionOptions {
  /** A token, or the options of `authStrategy`. Without one, calls give `MissingIntegration`. */
  readonly auth?: string | object | undefined;
  /** Such as `createAppAuth` from @octokit/auth-app. */
  readonly authStrategy?: ((options: never) => unknown) | undefined;
  /** Allows calls with no credential. */
  readonly anonymous?: boolean | undefined;
  readonly baseUrl?: string | undefined;
  /** For a server behind a proxy, whose links name another host: a next page's path and query go to `baseUrl`'s origin. */
  readonly rebaseLinks?: boolean | undefined;
  readonly userAgent?: string | undefined;
  readonly timeZone?: string | undefined;
  readonly previews?: string[] | undefined;
  /** Octokit is silent without it. */
  readonly log?: { debug: Log; info: Log; warn: Log; error: Log } | undefined;
  readonly request?:
    | {
        /** For a proxy. It must honour `init.signal`. */
        readonly fetch?: ((url: string, init: never) => Promise<unknown>) | undefined;
        /** Cancels every call of this client. */
        readonly signal?: AbortSignal | undefined;
        readonly redirect?: "follow" | "error" | "manual" | undefined;
        readonly parseSuccessResponseBody?: boolean | undefined;
      }
    | undefined;
  /** Gets the Octokit instance before its first request, to add hooks or run a plugin. */
  readonly extend?: ((octokit: Octokit) => unknown) | undefined;
}
