export type * from "@slack/web-api";

export type { SlackClient, SlackMethod, SlackOptionalMethod, SlackPage } from "./client.js";
export { createSlack, createSlackTenants } from "./create.js";
export {
  createSlackWebhook,
  type SlackWebhook,
  type SlackWebhookMessage,
  type SlackWebhookOptions,
} from "./create-webhook.js";
export { escapeText } from "./escape-text.js";
export { fromSlackError } from "./from-error.js";
export type { SlackOptions } from "./options.js";
export type { SlackChatStream } from "./transfer/chat-stream.js";
export type { SlackUploadResult } from "./transfer/upload.js";
export type { SlackDownload, SlackFileOptions } from "./transfer/download.js";
export type { SlackFile } from "./transfer/file-location.js";
