import type { Tag } from "@aws-sdk/client-s3";
import type { CallOptions, ListOptions } from "@org/integration-core";
import type { StandardSchemaV1 } from "@standard-schema/spec";

export interface S3CallOptions extends CallOptions {
  /** The SDK's spelling of `signal`. */
  readonly abortSignal?: AbortSignal | undefined;
}

export interface S3ListOptions extends S3CallOptions, ListOptions {
  readonly pageSize?: number | undefined;
  /** The SDK's spelling of `resumeFrom`. */
  readonly startingToken?: string | undefined;
}

export interface Progress {
  readonly loaded: number;
  /** Unknown for an upload from a stream without `ContentLength`. */
  readonly total: number | undefined;
}

export interface DownloadOptions extends S3CallOptions {
  /** One that throws harms nothing. */
  readonly onProgress?: ((progress: Progress) => unknown) | undefined;
  /** The size of a range. Default 8 MiB. An object no larger takes one request. */
  readonly partSize?: number | undefined;
  /** Ranges in flight, each held in memory. Default 4. */
  readonly concurrency?: number | undefined;
}

export interface UploadOptions extends DownloadOptions {
  /** As in lib-storage. They replace the input's `Tagging`. */
  readonly tags?: readonly Tag[] | undefined;
  /** At least 5 MiB. Default 8 MiB. It is raised only for a known length that 10,000 parts would not hold. */
  readonly partSize?: number | undefined;
  /** Parts in flight. Default 4. */
  readonly concurrency?: number | undefined;
}

export interface ReadTextOptions extends S3CallOptions {
  /** Such as "windows-1252". It overrides the object's declared charset, but not a byte-order mark. */
  readonly encoding?: string | undefined;
}

export interface ReadJsonOptions<T = unknown> extends ReadTextOptions {
  /** Any Standard Schema, as from zod, valibot or arktype. */
  readonly schema?: StandardSchemaV1<unknown, T> | undefined;
}

export interface PresignOptions extends S3CallOptions {
  /** Seconds, a week at most. Default 900. */
  readonly expiresIn?: number | undefined;
  readonly signingDate?: Date | undefined;
  readonly signableHeaders?: Set<string> | undefined;
  readonly unhoistableHeaders?: Set<string> | undefined;
}

/** Times are in seconds, as in the SDK. */
export interface WaitOptions extends S3CallOptions {
  readonly maxWaitTime: number;
  /** Default 1. */
  readonly minDelay?: number | undefined;
  /** Default 20. */
  readonly maxDelay?: number | undefined;
}
