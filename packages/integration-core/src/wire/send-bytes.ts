import type { Attempt } from "../contract/adapter.js";
import { failureOf } from "../errors/failure-of.js";
import { invalidInput, type Halt } from "../errors/failure.js";
import type { ByteSource } from "./byte-source.js";

/** A body up to this size leaves in one write, so there is no progress to watch. */
export const SLICE_BYTES: number = 64 * 1024;

export function wrongLength(declared: number, actual: number): Halt {
  return invalidInput(
    "length",
    `was given as ${declared} bytes, but the source has ${actual > declared ? "more" : `only ${actual}`}.`,
  );
}

/** Feeds a request its body in slices, so that `idleTimeoutMs` sees them move. A source that fails ends the attempt. */
export async function* sendBytes(
  attempt: Attempt,
  source: ByteSource,
  length: number | undefined,
): AsyncGenerator<Uint8Array, void> {
  let total = 0;
  let final: Uint8Array | undefined;
  if (attempt.signal.aborted) return;
  let handedOver: (() => void) | undefined;
  attempt.uploading = new Promise((resolve) => (handedOver = resolve));
  attempt.unrepeatable ||= source.isStream;
  attempt.signal.addEventListener("abort", () => source.close());
  try {
    attempt.progress();
    for (let chunk; (chunk = await source.read());) {
      if (length !== undefined && total + chunk.length > length) throw wrongLength(length, total + chunk.length);
      for (let start = 0; start < chunk.length; start += SLICE_BYTES) {
        const slice = chunk.subarray(start, start + SLICE_BYTES);
        total += slice.length;
        // The last slice waits for the source's end, or a longer source would be stored cut short.
        if (total === length) final = slice;
        else yield slice;
        attempt.progress();
      }
    }
    if (length !== undefined && total < length) throw wrongLength(length, total);
  } catch (thrown) {
    // The vendor never saw the end of the body, so it has stored nothing.
    throw attempt.fail({ ...failureOf(thrown), outcome: "not-applied" });
  }
  handedOver?.();
  attempt.uploading = undefined;
  attempt.uploaded(total > SLICE_BYTES);
  if (final) yield final;
}
