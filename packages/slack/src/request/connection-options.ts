import type { WebClientOptions } from "@slack/web-api";

type Kept = "slackApiUrl" | "headers" | "teamId" | "fetch" | "logger" | "logLevel" | "maxRequestConcurrency";

/** What differs from one workspace to the next. WebClient is silent unless `logger` or `logLevel` is given. */
export type SlackConnectionOptions = { readonly [K in Kept]?: WebClientOptions[K] | undefined } & {
  /** Without one, calls that need it give `MissingIntegration`. */
  readonly token?: string | undefined;
};
