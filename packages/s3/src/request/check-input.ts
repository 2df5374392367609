import { invalidInput, peekFields, type Input } from "@org/integration-core/adapter";
import type { Operation } from "../schema/operations.js";
import type { Member } from "../schema/shape.js";

const ELSEWHERE = "is missing or empty, so the request would address something else.";
// Optional, but S3 reads an empty one as "the current version".
const NEVER_EMPTY = new Set(["Key", "VersionId"]);

function checkMembers(members: readonly Member[], value: unknown, prefix: string): void {
  const fields = peekFields(value);
  for (const { name, required, shape, traits } of members) {
    const member = fields[name];
    const isAddress = prefix === "" && required && !traits.httpPayload;
    if (member === undefined || member === null) {
      if (required) throw invalidInput(prefix + name, isAddress ? ELSEWHERE : "is required.");
    } else if (
      member === "" &&
      (isAddress || (NEVER_EMPTY.has(name) && (prefix === "" || prefix.startsWith("Delete."))))
    ) {
      throw invalidInput(prefix + name, ELSEWHERE);
    } else if (shape.type === "structure") {
      checkMembers(shape.members, member, `${prefix}${name}.`);
    } else if (shape.type === "list" && shape.item.shape.type === "structure") {
      if (!Array.isArray(member)) throw invalidInput(prefix + name, "must be an array.");
      for (const [index, item] of member.entries())
        checkMembers(shape.item.shape.members, item, `${prefix}${name}[${index}].`);
    } else if (isAddress && (shape.type === "string" ? typeof member !== "string" : Number.isNaN(member))) {
      throw invalidInput(name, `must be a ${shape.type}.`);
    }
  }
}

/** Refuses what the SDK would send although S3 reads it as another request, often a destructive one. */
export function checkInput(operation: Operation, input: Input): void {
  checkMembers(operation.input, input, "");
  const { Bucket, Key, CopySource } = input;
  if (typeof Bucket === "string" && !Bucket.startsWith("arn:") && /[/\\?#\s]|^\.{1,2}$/.test(Bucket)) {
    throw invalidInput("Bucket", "must be a bucket's name alone. A folder belongs in Key or Prefix.");
  }
  if (typeof Key === "string" && !Key.isWellFormed())
    throw invalidInput("Key", "holds half of a character, which a URL cannot carry.");
  if (typeof CopySource === "string" && /^\/?[^/]+\/(\?|$)/.test(CopySource))
    throw invalidInput("CopySource", 'has an empty key. It must be "bucket/key", with the key URL-encoded.');
}
