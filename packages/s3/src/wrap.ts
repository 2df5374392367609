import type { S3Client } from "@aws-sdk/client-s3";
import type { Policy } from "@org/integration-core";
import { createRunner, peek } from "@org/integration-core/adapter";
import type { S3Adapter } from "./client.js";
import { GivenConnection } from "./request/given.js";
import { surface } from "./surface.js";
import { vendor } from "./vendor.js";

export interface WrapS3Options {
  readonly policy?: Policy | undefined;
}

/**
 * A client over an S3Client that you were handed, which is not changed or destroyed. Its settings and middleware apply; its retries do not.
 * @example const s3 = wrapS3(client);
 */
export function wrapS3(client: S3Client, options: WrapS3Options = {}): S3Adapter {
  if (typeof peek(client, "send") !== "function")
    throw new TypeError("wrapS3 takes an S3Client of the AWS SDK's version 3.");
  return surface(createRunner({ ...vendor, connect: () => new GivenConnection(client) }, { policy: options.policy }));
}
