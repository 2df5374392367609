export type * from "@aws-sdk/client-s3";

export type {
  DownloadOptions,
  DownloadOutput,
  PresignOptions,
  Progress,
  ReadJsonOptions,
  ReadTextOptions,
  S3Adapter,
  S3CallOptions,
  S3ListOptions,
  S3Method,
  S3OptionalMethod,
  UploadInput,
  UploadOptions,
  UploadOutput,
  WaitOptions,
  Waited,
} from "./client.js";
export { createS3, createS3Tenants } from "./create.js";
export type { S3Options } from "./options.js";
