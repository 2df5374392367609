const MAX_TEXT_BYTES = 2048;

/** Cuts free text to 2 KiB of UTF-8, at a whole character. */
export function cutText(text: string): string {
  if (Buffer.byteLength(text) <= MAX_TEXT_BYTES) return text;
  const { read } = new TextEncoder().encodeInto(text, new Uint8Array(MAX_TEXT_BYTES - 3));
  return `${text.slice(0, read)}…`;
}

/** Text that cannot start a second log line or steer a terminal. */
export function oneLine(text: string): string {
  return cutText(text.replace(/[^ -~\u00a0-\u2027\u202f-\u2065\u206a-\uffff]+/g, " ").trim());
}
