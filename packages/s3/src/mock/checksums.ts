import { createHash } from "node:crypto";
import type { ChecksumAlgorithm, HeadObjectOutput } from "@aws-sdk/client-s3";
import { NotModelled } from "@org/integration-core/testing";
import { HASHERS } from "../transfer/whole-checksum.js";
import { Refusal } from "./failures.js";

const ALGORITHMS = ["CRC32", "CRC32C", "CRC64NVME", "SHA1", "SHA256", "SHA512"] as const;

type Algorithm = (typeof ALGORITHMS)[number];

export type Checksums = Pick<HeadObjectOutput, `Checksum${Algorithm}` | "ChecksumType">;

export const md5 = (bytes: Uint8Array): Buffer => createHash("md5").update(bytes).digest();

export const algorithmsIn = (checksums: Checksums): Algorithm[] =>
  ALGORITHMS.filter((algorithm) => checksums[`Checksum${algorithm}`] !== undefined);

export function modelled(algorithm: ChecksumAlgorithm): Algorithm {
  const known = ALGORITHMS.find((each) => each === algorithm.toUpperCase());
  if (!known) throw new NotModelled(`the checksum ${algorithm}`);
  return known;
}

export async function digest(algorithm: Algorithm, body: Uint8Array): Promise<string> {
  const hasher = await HASHERS.find(([member]) => member === `Checksum${algorithm}`)?.[1]();
  if (!hasher) throw new NotModelled(`the checksum ${algorithm}`);
  hasher.update(body);
  return Buffer.from(await hasher.digest()).toString("base64");
}

export const mismatch = (name: string): Refusal =>
  new Refusal(400, "BadDigest", `The ${name} you specified did not match the calculated checksum.`);

/** Checks a body against the digests that came with it, and gives its checksum, in `fallback` if it came with none. */
export async function verified(
  input: Checksums & { ContentMD5?: string | undefined; ChecksumAlgorithm?: ChecksumAlgorithm | undefined },
  body: Buffer,
  fallback: ChecksumAlgorithm | undefined,
): Promise<Checksums> {
  const { ContentMD5, ChecksumAlgorithm: asked = fallback } = input;
  if (ContentMD5 !== undefined && Buffer.from(ContentMD5, "base64").length !== 16)
    throw new Refusal(400, "InvalidDigest", "The Content-MD5 you specified was invalid.");
  if (ContentMD5 !== undefined && ContentMD5 !== md5(body).toString("base64")) throw mismatch("Content-MD5");
  const [sent, another] = algorithmsIn(input);
  if (another) throw new Refusal(400, "InvalidRequest", "Expecting a single x-amz-checksum- header.");
  const algorithm = sent ?? (asked && modelled(asked));
  if (!algorithm) return {};
  const value = await digest(algorithm, body);
  if (sent && input[`Checksum${sent}`] !== value) throw mismatch(sent);
  return { [`Checksum${algorithm}`]: value };
}
