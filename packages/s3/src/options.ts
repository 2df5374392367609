import type { Policy } from "@org/integration-core";
import type { S3ConnectionOptions } from "./request/connection-options.js";

export interface S3Options extends S3ConnectionOptions {
  readonly policy?: Policy | undefined;
}
