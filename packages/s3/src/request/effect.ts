import { peek, peekList, type Effect, type Input } from "@org/integration-core/adapter";

const READS = /^(get|list|head|select)[A-Z]/;
// A repeated deleteBucket is left out, since it fails after a hidden success.
const SETS_STATE = /^(put[A-Z]|copyObject$|uploadPart|abortMultipartUpload$|delete(?!Bucket$))/;
const CONDITION = /^(?!CopySource).*If(None)?Match|^WriteOffsetBytes$/;

/** After a lost reply, the repeat of a conditional write fails against its own first copy. */
export function isConditional(input: Input): boolean {
  if (Object.keys(input).some((name) => input[name] !== undefined && CONDITION.test(name))) return true;
  return peekList(input, "Delete", "Objects").some((object) =>
    ["ETag", "Size", "LastModifiedTime"].some((name) => peek(object, name) !== undefined),
  );
}

export function effectOf(operation: string, input: Input): Effect {
  if (READS.test(operation)) return "read";
  return SETS_STATE.test(operation) && !isConditional(input) ? "repeatable" : "write";
}
