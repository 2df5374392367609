import type { S3, S3Client } from "@aws-sdk/client-s3";

type OperationName = Exclude<keyof S3, keyof S3Client | `paginate${string}` | `waitUntil${string}`>;

/** Each operation's input and output. Inference sees only a method's last overload, which takes a callback. */
export type S3Operations = {
  [Name in OperationName]: S3[Name] extends (
    input: infer Input,
    options: never,
    callback: (error: never, output?: infer Output) => void,
  ) => void
    ? { input: Input; output: NonNullable<Output> }
    : never;
};
