import type { S3Client, S3ClientConfig } from "@aws-sdk/client-s3";

type SdkOptions = Omit<
  S3ClientConfig,
  "maxAttempts" | "retryMode" | "retryStrategy" | "cacheMiddleware" | "credentials"
>;

export interface S3Keys {
  readonly accessKeyId: string | undefined;
  readonly secretAccessKey: string | undefined;
  readonly sessionToken?: string | undefined;
  readonly expiration?: Date | undefined;
}

/** What differs from one account to the next. */
export type S3ConnectionOptions = { readonly [K in keyof SdkOptions]?: SdkOptions[K] | undefined } & {
  /** Keys, or a function that gives them. Left out, a single client uses AWS's default chain; a tenant never does. */
  readonly credentials?: S3Keys | (() => S3Keys | Promise<S3Keys>) | undefined;
  /** Gets each S3Client before its first request, to add middleware. */
  readonly extend?: ((client: S3Client) => unknown) | undefined;
};
