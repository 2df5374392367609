import type { S3Adapter, S3Options } from "../index.js";

/** The mock or Ceph, as a part of the contract sees it. */
export interface Store {
  s3: () => S3Adapter;
  options: () => S3Options;
  differs: <T>(reason: string, mock: T, ceph: T) => T;
}
