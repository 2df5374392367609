import type { Policy } from "@org/integration-core";
import type { SlackConnectionOptions } from "./request/connection-options.js";

export interface SlackOptions extends SlackConnectionOptions {
  readonly policy?: Policy | undefined;
}
