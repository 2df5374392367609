import { createHash } from "node:crypto";
import { Halt } from "@org/integration-core/adapter";
import { CHECKSUM_MISMATCH } from "../reply/response-body.js";
import type { Output } from "../request/plan.js";
import type { Exchange } from "../request/transport.js";
import { operationNamed } from "../schema/operations.js";

interface Hasher {
  update(bytes: Uint8Array): unknown;
  digest(): Uint8Array | Promise<Uint8Array>;
}

// Loaded on first use, since most services never download this way.
const crc = (): Promise<typeof import("@aws-sdk/checksums/crc")> => import("@aws-sdk/checksums/crc");

/** The cheapest first. */
export const HASHERS: readonly (readonly [member: string, create: () => Hasher | Promise<Hasher>])[] = [
  ["ChecksumCRC32", async () => new (await crc()).Crc32()],
  ["ChecksumSHA1", () => createHash("sha1")],
  ["ChecksumSHA256", () => createHash("sha256")],
  ["ChecksumSHA512", () => createHash("sha512")],
  ["ChecksumCRC32C", async () => new (await crc()).Crc32c()],
  ["ChecksumCRC64NVME", async () => new (await crc()).Crc64Nvme()],
];

/** The output's members for these headers. */
export const checksumMembers = (headers: Exchange["checksums"]): Output =>
  Object.fromEntries(
    operationNamed("getObject").output.flatMap(({ name, traits }) => {
      const value = headers?.[traits.httpHeader?.toLowerCase() ?? ""];
      return value === undefined ? [] : [[name, value]];
    }),
  );

/** An object's checksum over bytes that may come in several replies. */
export interface WholeChecksum {
  update(bytes: Uint8Array): void;
  /** Throws a `Halt` if they do not match. */
  verify(): Promise<void>;
}

/** `undefined` if the reply has none that can be checked. One like "…-3" is made from parts whose sizes we do not know. */
export async function wholeChecksum(output: Output): Promise<WholeChecksum | undefined> {
  const isWhole = (value: unknown): boolean => typeof value === "string" && !/-\d+$/.test(value);
  const [member = "", create] = HASHERS.find(([name]) => isWhole(output[name])) ?? [];
  if (!create || output.ChecksumType === "COMPOSITE") return undefined;
  const hasher = await create();
  return {
    update: (bytes) => void hasher.update(bytes),
    async verify() {
      if (Buffer.from(await hasher.digest()).toString("base64") !== output[member]) throw new Halt(CHECKSUM_MISMATCH);
    },
  };
}
