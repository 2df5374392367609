import { cutText } from "./one-line.js";
import type { Redactor } from "./redactor.js";
import { summarizeThrown } from "./summarize-thrown.js";
import { textFields } from "./text-fields.js";

const MAX_CHARACTERS = 2 ** 20;

function isFreeOfSecrets(thrown: unknown, redactor: Redactor): boolean {
  const { fields, isWhole } = textFields([summarizeThrown(thrown, String).message, thrown]);
  const texts = fields.flat();
  if (!isWhole || texts.reduce((sum, text) => sum + text.length, 0) > MAX_CHARACTERS) return false;
  const shown = texts.join("\n");
  return redactor.clean(shown, shown.length) === shown;
}

/** The thrown value itself, or a summary if it shows a credential or is too large to search for one. */
export function safeCause(thrown: unknown, redactor: Redactor): unknown {
  return isFreeOfSecrets(thrown, redactor) ? thrown : summarizeThrown(thrown, (text) => cutText(redactor.clean(text)));
}
