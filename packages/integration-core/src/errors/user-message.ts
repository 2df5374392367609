import { KIND_TABLE } from "./kind-table.js";
import type { ErrorKind, Outcome } from "./kinds.js";

/** The sentence for a customer. `title` is the vendor's name as people write it. */
export function userMessage(kind: ErrorKind, title: string | undefined, writeOutcome?: Outcome): string {
  const advice = KIND_TABLE[kind].advice(title ?? "the connected service");
  const sentence = advice.charAt(0).toUpperCase() + advice.slice(1);
  // "Try again" alone would invite the duplicate that we refuse to send.
  return writeOutcome === "unknown"
    ? `${sentence} The change may have gone through, so check before you repeat it.`
    : sentence;
}
