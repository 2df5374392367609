/** The header for a wait, if there is one. A part of a second is kept, so that tests can wait briefly. */
export function retryAfterHeader(ms: number | undefined): Record<string, string> {
  return ms === undefined ? {} : { "retry-after": String(ms / 1000) };
}
