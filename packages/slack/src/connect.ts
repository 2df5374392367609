import { readBaseUrl, readToken, type Connection, type Fetch } from "@org/integration-core/adapter";
import { LogLevel, WebClient, type Logger } from "@slack/web-api";
import type { SlackConnectionOptions } from "./options.js";
import { Transport } from "./transport.js";

export interface SlackConnection extends Connection {
  readonly transport: Transport;
  readonly hasToken: boolean;
  readonly fetch: Fetch | undefined;
}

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
  const bearer = readToken("headers.Authorization", Authorization ?? authorization)?.replace(/^Bearer\s+/i, "");
  const token = readToken("token", options.token) ?? bearer;
  // SAFETY: Slack's FetchFunction is the part of fetch that Slack uses, and every real one has the rest.
  const fetch = options.fetch as Fetch | undefined;

  const transport = new Transport(
    slackApiUrl,
    fetch,
    (ours) =>
      new WebClient(token, {
        slackApiUrl,
        headers: { ...headers },
        fetch: ours,
        retryConfig: { retries: 0 },
        rejectRateLimitedCalls: true,
        allowAbsoluteUrls: false,
        maxRequestConcurrency: options.maxRequestConcurrency ?? Infinity,
        ...(teamId && { teamId }),
        ...(logger ? { logger } : logLevel && { logLevel }),
      }),
  );
  return {
    transport,
    fetch,
    hasToken: token !== undefined,
    credential: JSON.stringify([slackApiUrl, token, teamId, headers]),
    secrets: [token],
  };
}
