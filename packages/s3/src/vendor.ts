import { peek, type Vendor } from "@org/integration-core/adapter";
import { classify } from "./reply/classify.js";
import { OwnConnection, type S3Connection } from "./request/connect.js";
import type { S3ConnectionOptions } from "./request/connection-options.js";

export const vendor: Vendor<S3ConnectionOptions, S3Connection> = {
  name: "s3",
  title: "S3",
  requestIdHeader: "x-amz-request-id",
  secretPattern: /\bA[KS]IA[A-Z0-9]{12,}|(?<=Signature=)[0-9a-f]{64}/g,
  connect: (options, tenant) => new OwnConnection(options, tenant !== undefined),
  classify,
  signalOf: (_input, options) => peek(options, "abortSignal"),
};
