import type { Vendor } from "@org/integration-core/adapter";
import { classify } from "./reply/classify.js";
import { connect, type SlackConnection } from "./request/connect.js";
import type { SlackConnectionOptions } from "./request/connection-options.js";

export const vendor: Vendor<SlackConnectionOptions, SlackConnection> = {
  name: "slack",
  title: "Slack",
  requestIdHeader: "x-slack-req-id",
  secretPattern: /\b(xox[a-z]|xapp|xwfp)[.-][\w.-]{6,}/g,
  connect,
  classify,
};
