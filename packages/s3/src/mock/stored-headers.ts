import { ServerSideEncryption, StorageClass, type PutObjectRequest } from "@aws-sdk/client-s3";
import { Refusal } from "./failures.js";

const MAX_METADATA_BYTES = 2048;

type Described =
  | "CacheControl"
  | "ContentDisposition"
  | "ContentEncoding"
  | "ContentLanguage"
  | "ContentType"
  | "Expires"
  | "Metadata";
type Placed = "StorageClass" | "WebsiteRedirectLocation" | "ServerSideEncryption" | "SSEKMSKeyId" | "BucketKeyEnabled";

/** What S3 keeps beside an object's bytes, and gives back with them. */
export type StoredHeaders = Pick<PutObjectRequest, Described | Placed>;

const isOneOf = (values: object, value: string): boolean => Object.values(values).includes(value);

/** A copy keeps its source's description, but never its storage class, redirect or encryption. */
export function storedHeaders(input: StoredHeaders, described: Pick<StoredHeaders, Described> = input): StoredHeaders {
  const { CacheControl, ContentDisposition, ContentEncoding, ContentLanguage, ContentType, Expires, Metadata } =
    described;
  const { StorageClass: storage, ServerSideEncryption: encryption = "AES256", WebsiteRedirectLocation } = input;
  const { SSEKMSKeyId, BucketKeyEnabled } = input;
  if (storage && !isOneOf(StorageClass, storage))
    throw new Refusal(400, "InvalidStorageClass", "The storage class you specified is not valid");
  if (!isOneOf(ServerSideEncryption, encryption) || (SSEKMSKeyId && !encryption.startsWith("aws:kms")))
    throw new Refusal(400, "InvalidArgument", "The encryption method specified is not supported");
  if (WebsiteRedirectLocation && !/^(\/|https?:\/\/)/.test(WebsiteRedirectLocation))
    throw new Refusal(400, "InvalidRedirectLocation", "A redirect must start with 'http://', 'https://' or '/'.");
  if (
    Buffer.byteLength(
      Object.entries(Metadata ?? {})
        .flat()
        .join(""),
    ) > MAX_METADATA_BYTES
  )
    throw new Refusal(400, "MetadataTooLarge", "Your metadata headers exceed the maximum allowed metadata size");
  return {
    CacheControl,
    ContentDisposition,
    ContentEncoding,
    ContentLanguage,
    ContentType: ContentType ?? "binary/octet-stream",
    Expires,
    Metadata,
    // S3 leaves the header out for the standard class.
    StorageClass: storage === "STANDARD" ? undefined : storage,
    WebsiteRedirectLocation,
    ServerSideEncryption: encryption,
    SSEKMSKeyId,
    BucketKeyEnabled,
  };
}

export function encryptionOf(
  headers: StoredHeaders,
): Pick<StoredHeaders, "ServerSideEncryption" | "SSEKMSKeyId" | "BucketKeyEnabled"> {
  const { ServerSideEncryption: kind, SSEKMSKeyId, BucketKeyEnabled } = headers;
  return { ServerSideEncryption: kind, SSEKMSKeyId, BucketKeyEnabled };
}
