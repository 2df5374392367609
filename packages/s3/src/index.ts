export type * from "@aws-sdk/client-s3";

export type {
  DownloadOptions,
  PresignOptions,
  Progress,
  ReadJsonOptions,
  ReadTextOptions,
  S3CallOptions,
  S3ListOptions,
  UploadOptions,
  WaitOptions,
} from "./call-options.js";
export type {
  DownloadOutput,
  S3Adapter,
  S3Method,
  S3OptionalMethod,
  UploadInput,
  UploadOutput,
  Waited,
} from "./client.js";
export { createS3, createS3Tenants } from "./create.js";
export type { S3Options } from "./options.js";
