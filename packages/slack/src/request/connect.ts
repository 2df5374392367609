import {
  invalidInput,
  readBaseUrl,
  readToken,
  type Connection,
  type Fetch,
  type SocketPool,
} from "@org/integration-core/adapter";
import { LogLevel, WebClient, type Logger } from "@slack/web-api";
import type { SlackConnectionOptions } from "./connection-options.js";
import { Transport } from "./transport.js";

export interface SlackConnection extends Connection {
  readonly transport: Transport;
  readonly url: string;
  readonly token: string | undefined;
  /** Set by `maxRequestConcurrency`, which is for all of a client's tokens together. */
  readonly sockets: SocketPool | undefined;
  readonly fetch: Fetch | undefined;
}

// WebClient's own default.
export const CONCURRENCY = 100;

const quiet = (): void => {};
const silent: Logger = {
  debug: quiet,
  info: quiet,
  warn: quiet,
  error: quiet,
  setLevel: quiet,
  setName: quiet,
  getLevel: () => LogLevel.ERROR,
};

export function connect(options: SlackConnectionOptions): SlackConnection {
  const { teamId, logLevel, logger = logLevel ? undefined : silent } = options;
  const slackApiUrl = `${readBaseUrl("slackApiUrl", options.slackApiUrl) ?? "https://slack.com/api"}/`;
  // A copy, because WebClient writes the token into it.
  const { Authorization, authorization, ...headers } = options.headers ?? {};
  const header = readToken("headers.Authorization", Authorization ?? authorization);
  const given = readToken("token", options.token);
  // As in WebClient, the header wins.
  const token = header?.replace(/^Bearer\s+/i, "") ?? given;
  // SAFETY: Slack's FetchFunction is the part of fetch that Slack uses, and every real one has the rest.
  const fetch = options.fetch as Fetch | undefined;

  const size = options.maxRequestConcurrency;
  if (size !== undefined && !(size >= 1)) throw invalidInput("maxRequestConcurrency", "must be a number of 1 or more.");

  const transport = new Transport(
    slackApiUrl,
    fetch,
    (ours) =>
      new WebClient(token, {
        slackApiUrl,
        headers: { ...headers, ...(header && { Authorization: header }) },
        fetch: ours,
        retryConfig: { retries: 0 },
        rejectRateLimitedCalls: true,
        allowAbsoluteUrls: false,
        // Core does the queueing, so that it knows when a request leaves.
        maxRequestConcurrency: Infinity,
        ...(teamId && { teamId }),
        ...(logger ? { logger } : logLevel && { logLevel }),
      }),
  );
  return {
    url: slackApiUrl,
    transport,
    fetch,
    concurrency: size ?? CONCURRENCY,
    sockets: size === undefined ? undefined : { owner: transport, host: slackApiUrl, size },
    credential: JSON.stringify([slackApiUrl, token, teamId, headers]),
    token,
    secrets: [token, given],
  };
}
