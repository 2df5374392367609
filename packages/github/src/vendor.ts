import { peek, type Vendor } from "@org/integration-core/adapter";
import { classify } from "./reply/classify.js";
import { connect, type GitHubConnection } from "./request/connect.js";
import type { GitHubConnectionOptions } from "./request/connection-options.js";

export const vendor: Vendor<GitHubConnectionOptions, GitHubConnection> = {
  name: "github",
  title: "GitHub",
  requestIdHeader: "x-github-request-id",
  // The look-behind gives a run of characters one start, which keeps the search linear.
  secretPattern: /\b(gh[pousr]_|github_pat_)[\w.-]{7,}[\w-]|(?<![\w-])eyJ[\w-]+\.[\w-]+\.[\w-]+/g,
  connect,
  classify,
  signalOf: (input) => peek(input, "request", "signal"),
};
