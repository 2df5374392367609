import type { Policy } from "@org/integration-core";
import type { GitHubConnectionOptions } from "./request/connection-options.js";

export interface GitHubOptions extends GitHubConnectionOptions {
  readonly policy?: Policy | undefined;
}
