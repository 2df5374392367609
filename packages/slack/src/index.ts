export type * from "@slack/web-api";

export type { SlackChatStream, SlackClient, SlackMethod, SlackOptionalMethod, SlackUploadResult } from "./client.js";
export { createSlack, createSlackTenants } from "./create.js";
export type { SlackOptions } from "./options.js";
