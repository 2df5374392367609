import { peek, peekList, type Input, type WriteTarget } from "@org/integration-core/adapter";

const REPLACES_OBJECT = new Set(["putObject", "copyObject", "deleteObject", "completeMultipartUpload", "renameObject"]);
// Such as putObjectTagging and deleteBucketPolicy, which share their target with the opposite verb.
const SETTING = /^(?:put|delete|update)(\w+)$/;

const nameOf = (...parts: readonly unknown[]): string =>
  JSON.stringify(parts.map((part) => (typeof part === "string" || typeof part === "number" ? part : "")));

export function targetOf(operation: string, input: Input): WriteTarget | undefined {
  const { Bucket, Key, VersionId, UploadId, PartNumber, Id } = input;
  const object = nameOf(Bucket, Key, VersionId);
  if (REPLACES_OBJECT.has(operation)) return { writes: [object] };
  if (operation.startsWith("uploadPart")) return { writes: [nameOf(UploadId, PartNumber)] };
  if (operation === "deleteObjects")
    return {
      writes: peekList(input, "Delete", "Objects").map((each) =>
        nameOf(Bucket, peek(each, "Key"), peek(each, "VersionId")),
      ),
    };

  const setting = SETTING.exec(operation)?.[1]?.replace(/Configuration$/, "");
  if (setting === undefined) return undefined;
  const writes = [nameOf(Bucket, Key, VersionId, setting, Id)];
  // An old object's tags must not land on the one that has replaced it.
  return { writes, yieldsTo: Key === undefined ? writes : [...writes, object] };
}
