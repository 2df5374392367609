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
} from "./request/call-options.js";
export type { DownloadOutput, S3Adapter, S3Method, S3OptionalMethod, UploadInput, UploadOutput } from "./client.js";
export { createS3, createS3Tenants } from "./create.js";
export { fromS3Error } from "./from-error.js";
export type { Waited } from "./listing/wait-until.js";
export type { S3Options } from "./options.js";
export type { PresignedPost, PresignPostInput } from "./request/presign.js";
export type { DeleteManyInput, DeleteManyOutput } from "./transfer/delete-many.js";
export { wrapS3, type WrapS3Options } from "./wrap.js";
