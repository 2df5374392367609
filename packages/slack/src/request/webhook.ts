import {
  Halt,
  invalidInput,
  readResponse,
  sendRequest,
  trimmed,
  type Connection,
  type Fetch,
  type Input,
  type Plan,
} from "@org/integration-core/adapter";
import { wasAccepted } from "../reply/classify-webhook.js";
import { CONCURRENCY } from "./connect.js";
import type { SlackConnectionOptions } from "./connection-options.js";

export interface WebhookConnectionOptions extends Pick<SlackConnectionOptions, "fetch"> {
  /** An incoming webhook's URL, or a `response_url`. Without one, calls give `MissingIntegration`. */
  readonly url: string | URL | undefined;
}

export interface WebhookConnection extends Connection {
  readonly url: string;
  readonly fetch: Fetch | undefined;
}

export const WEBHOOK_USER_AGENT = "integration-slack-webhook";
// Shorter pieces of the path are words such as "services", or a team's id.
const SHORTEST_SECRET = 12;

export function connectWebhook(options: WebhookConnectionOptions): WebhookConnection {
  const text = trimmed(options.url instanceof URL ? options.url.href : options.url);
  if (!text) throw new Halt({ kind: "MissingIntegration", message: "no webhook is configured. Pass its url." });
  const url = URL.parse(text);
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password)
    throw invalidInput("url", "must be an http or https URL, with no user name.");
  const pieces = [...url.pathname.split("/"), ...url.searchParams.values(), url.pathname];
  return {
    url: url.href,
    // SAFETY: Slack's FetchFunction is the part of fetch that Slack uses, and every real one has the rest.
    fetch: options.fetch as Fetch | undefined,
    credential: url.href,
    secrets: [url.href, ...pieces.filter(({ length }) => length >= SHORTEST_SECRET)],
    concurrency: CONCURRENCY,
  };
}

export function planWebhook(message: Input, { url, fetch }: WebhookConnection): Plan<{ text: string }> {
  if (Object.keys(message).length === 0)
    throw invalidInput("message", "must be text, or an object with text or blocks.");
  const headers = { "content-type": "application/json; charset=utf-8", "user-agent": WEBHOOK_USER_AGENT };
  let body: string | undefined;
  return {
    effect: "write",
    scopes: ["webhook"],
    inOrder: true,
    async attempt(attempt) {
      body ??= JSON.stringify(message);
      await readResponse(
        attempt,
        await sendRequest(attempt, url, { method: "POST", headers, body, redirect: "manual" }, fetch),
      );
      const { reply } = attempt;
      if (reply && !wasAccepted(reply)) throw attempt.fail(attempt.classify(reply));
      return { text: reply?.body ?? "" };
    },
  };
}
