/** The most of any text that an error keeps, in bytes of UTF-8. */
export const MAX_TEXT = 2048;

const encoder = new TextEncoder();
const scratch = new Uint8Array(MAX_TEXT - 3);

/** Cuts free text to 2 KiB of UTF-8, at a whole character. */
export function cutText(text: string): string {
  if (text.length <= MAX_TEXT && Buffer.byteLength(text) <= MAX_TEXT) return text;
  const { read } = encoder.encodeInto(text.slice(0, MAX_TEXT), scratch);
  return `${text.slice(0, read)}…`;
}

/** Text that cannot start a second log line or steer a terminal. */
export function oneLine(text: string): string {
  const start = text.slice(0, 4 * MAX_TEXT);
  return cutText(start.replace(/[^ -~\u00a0-\u2027\u202f-\u2065\u206a-\uffff]+/g, " ").trim());
}
