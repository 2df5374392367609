import { KIND_TABLE } from "./kind-table.js";
import type { ErrorKind } from "./kinds.js";

const WARNING = "The change may have gone through, so check before you repeat it.";

/** The sentence for a customer. `title` is the vendor's name as people write it. */
export function userMessage(kind: ErrorKind, title: string | undefined): string {
  const advice = KIND_TABLE[kind].advice(title ?? "the connected service");
  return advice.charAt(0).toUpperCase() + advice.slice(1);
}

/** Makes a sentence agree with the outcome. "Try again" alone would invite the duplicate that we refuse to send. */
export function withOutcome(sentence: string, outcome: unknown): string {
  if (outcome === "unknown") return sentence.includes(WARNING) ? sentence : `${sentence} ${WARNING}`;
  return sentence.endsWith(` ${WARNING}`) ? sentence.slice(0, -WARNING.length - 1) : sentence;
}
