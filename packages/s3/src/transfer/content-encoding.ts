import { isUtf8 } from "node:buffer";
import { failureOf, Halt, unpack, type Attempt } from "@org/integration-core/adapter";

const MAX_LAYERS = 3;

/** Undoes an object's `ContentEncoding`. The field is free text, so what names no compression is passed over. */
export async function withoutContentEncoding(
  attempt: Attempt,
  stored: Uint8Array,
  declared: string | undefined,
): Promise<Uint8Array> {
  let bytes = stored;
  for (const encoding of (declared ?? "").toLowerCase().split(",", MAX_LAYERS).toReversed()) {
    try {
      bytes = (await unpack(attempt, bytes, encoding.trim())) ?? bytes;
    } catch (thrown) {
      const failure = failureOf(thrown);
      if (failure.code === "ResponseTooLarge") throw thrown;
      // Some stores and proxies unpack an object, and leave its header as it was.
      if (!isUtf8(bytes)) throw new Halt({ ...failure, code: "UndecodableText" });
    }
  }
  return bytes;
}
