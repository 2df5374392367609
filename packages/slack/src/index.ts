export type * from "@slack/web-api";

export type { SlackClient, SlackMethod, SlackOptionalMethod } from "./client.js";
export { createSlack, createSlackTenants } from "./create.js";
export { fromSlackError } from "./from-error.js";
export type { SlackOptions } from "./options.js";
export type { SlackChatStream } from "./transfer/chat-stream.js";
export type { SlackUploadResult } from "./transfer/upload.js";
