import type {
  $Command,
  CompleteMultipartUploadCommandInput,
  CompleteMultipartUploadCommandOutput,
  GetObjectCommandInput,
  GetObjectCommandOutput,
  HeadBucketCommandInput,
  HeadBucketCommandOutput,
  HeadObjectCommandInput,
  HeadObjectCommandOutput,
  PutObjectCommandInput,
  PutObjectCommandOutput,
  S3,
  S3ClientResolvedConfig,
  ServiceInputTypes,
  ServiceOutputTypes,
} from "@aws-sdk/client-s3";
import type { CallError, IntegrationTask, IntegrationValue } from "@org/integration-core";
import type { Bytes } from "@org/integration-core/adapter";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Waited } from "./listing/wait-until.js";
import type {
  DownloadOptions,
  PresignOptions,
  ReadJsonOptions,
  ReadTextOptions,
  S3CallOptions,
  S3ListOptions,
  UploadOptions,
  WaitOptions,
} from "./request/call-options.js";
import type { PresignedPost, PresignPostInput } from "./request/presign.js";
import type { S3Operations } from "./schema/types.js";
import type { DeleteManyInput, DeleteManyOutput } from "./transfer/delete-many.js";

/** One of the S3 class's methods. */
export interface S3Method<Input, Output> {
  (input: Input, options?: S3CallOptions): IntegrationTask<Output, CallError>;
}

/** One of the S3 class's methods that needs no input. */
export interface S3OptionalMethod<Input, Output> {
  (input?: Input, options?: S3CallOptions): IntegrationTask<Output, CallError>;
}

type OperationName = keyof S3Operations;

type Methods = {
  readonly [Name in OperationName]: {} extends S3Operations[Name]["input"]
    ? S3OptionalMethod<S3Operations[Name]["input"], S3Operations[Name]["output"]>
    : S3Method<S3Operations[Name]["input"], S3Operations[Name]["output"]>;
};

type Paginator<Input, Output> = (
  ...args: {} extends Input ? [input?: Input, options?: S3ListOptions] : [input: Input, options?: S3ListOptions]
) => AsyncIterable<IntegrationValue<Output, CallError>>;

type Paginators = {
  readonly [
    Name in OperationName as `paginate${Capitalize<Name>}` &
      (keyof S3 | "paginateListObjectVersions" | "paginateListMultipartUploads")
  ]: Paginator<S3Operations[Name]["input"], S3Operations[Name]["output"]>;
};

export type UploadInput = Omit<PutObjectCommandInput, "Body"> &
  Pick<CompleteMultipartUploadCommandInput, "ChecksumType" | "MpuObjectSize"> & { readonly Body: Bytes };
export type UploadOutput = PutObjectCommandOutput & CompleteMultipartUploadCommandOutput;
export type DownloadOutput = Omit<GetObjectCommandOutput, "Body">;

type Waiter<Input, Reason> = (
  input: Input,
  options: WaitOptions | number,
) => IntegrationTask<Waited<Reason>, CallError>;
type Command<Input extends ServiceInputTypes, Output extends ServiceOutputTypes> = $Command<
  Input,
  Output,
  S3ClientResolvedConfig,
  ServiceInputTypes,
  ServiceOutputTypes
>;

/** What `createS3` gives. The SDK's own `S3Client` type is exported from here too, hence the name. */
export interface S3Adapter extends Methods, Paginators {
  send<Input extends ServiceInputTypes, Output extends ServiceOutputTypes>(
    command: Command<Input, Output>,
    options?: S3CallOptions,
  ): IntegrationTask<Output, CallError>;
  readBytes(input: GetObjectCommandInput, options?: S3CallOptions): IntegrationTask<Uint8Array, CallError>;
  /** Bytes that do not decode are a failure, never garbled text. */
  readText(input: GetObjectCommandInput, options?: ReadTextOptions): IntegrationTask<string, CallError>;
  /** The value is `unknown` unless there is a `schema`. */
  readJson<T>(
    input: GetObjectCommandInput,
    options: ReadJsonOptions<T> & { readonly schema: StandardSchemaV1<unknown, T> },
  ): IntegrationTask<T, CallError>;
  readJson(input: GetObjectCommandInput, options?: ReadJsonOptions): IntegrationTask<unknown, CallError>;
  /** Gets a large object in parallel ranges, and resumes any that is cut. A file is replaced only when it is whole; a stream is ended, or destroyed if it got only a part. */
  download(
    input: GetObjectCommandInput,
    destination: string | URL | NodeJS.WritableStream,
    options?: DownloadOptions,
  ): IntegrationTask<DownloadOutput, CallError>;
  /** One request if the body fits in a part, else a multipart upload, which is aborted on failure. */
  upload(input: UploadInput, options?: UploadOptions): IntegrationTask<UploadOutput, CallError>;
  /** A URL that carries out the command. It sends nothing. */
  presign<Input extends ServiceInputTypes, Output extends ServiceOutputTypes>(
    command: Command<Input, Output>,
    options?: PresignOptions,
  ): IntegrationTask<string, CallError>;
  /** A form with which a browser uploads straight to the bucket. It sends nothing. */
  presignPost(input: PresignPostInput, options?: S3CallOptions): IntegrationTask<PresignedPost, CallError>;
  /** Deletes any number of keys. If one is left, this is a failure, and `details.keys` lists those that are. */
  deleteMany(input: DeleteManyInput, options?: S3CallOptions): IntegrationTask<DeleteManyOutput, CallError>;
  readonly waitUntilBucketExists: Waiter<HeadBucketCommandInput, HeadBucketCommandOutput>;
  readonly waitUntilBucketNotExists: Waiter<HeadBucketCommandInput, undefined>;
  readonly waitUntilObjectExists: Waiter<HeadObjectCommandInput, HeadObjectCommandOutput>;
  readonly waitUntilObjectNotExists: Waiter<HeadObjectCommandInput, undefined>;
  /** Releases the sockets. */
  destroy(): void;
}
