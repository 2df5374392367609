import type { CallError, CallOptions, IntegrationTask, Policy } from "@org/integration-core";
import { createRunner, type Vendor } from "@org/integration-core/adapter";
import type { AnyBlock, MessageAttachment } from "@slack/web-api";
import { classifyWebhook } from "./reply/classify-webhook.js";
import {
  connectWebhook,
  planWebhook,
  type WebhookConnection,
  type WebhookConnectionOptions,
} from "./request/webhook.js";
import { vendor } from "./vendor.js";

export interface SlackWebhookOptions extends WebhookConnectionOptions {
  readonly policy?: Policy | undefined;
}

export interface SlackWebhookMessage {
  readonly text?: string | undefined;
  readonly blocks?: readonly AnyBlock[] | undefined;
  readonly attachments?: readonly MessageAttachment[] | undefined;
  readonly thread_ts?: string | undefined;
  /** For a `response_url`, as are the next two. */
  readonly response_type?: "in_channel" | "ephemeral" | undefined;
  readonly replace_original?: boolean | undefined;
  readonly delete_original?: boolean | undefined;
  /** Such as `unfurl_links`, or a workflow's variables. */
  readonly [field: string]: unknown;
}

export interface SlackWebhook {
  /** The value's `text` is Slack's reply. A message that may have been posted is never sent again. */
  send(message: string | SlackWebhookMessage, options?: CallOptions): IntegrationTask<{ text: string }, CallError>;
}

const webhookVendor: Vendor<WebhookConnectionOptions, WebhookConnection> = {
  ...vendor,
  connect: connectWebhook,
  classify: classifyWebhook,
};

/**
 * A client for an incoming webhook or a `response_url`. The URL is its credential, and is kept out of errors and events.
 * @example await createSlackWebhook({ url: command.response_url }).send({ text: "Done" })
 */
export function createSlackWebhook(options: SlackWebhookOptions): SlackWebhook {
  const runner = createRunner(webhookVendor, { ...options });
  return {
    send: (message, callOptions) =>
      runner.call("webhook", typeof message === "string" ? { text: message } : message, callOptions, planWebhook),
  };
}
