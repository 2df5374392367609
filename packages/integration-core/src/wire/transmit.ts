import type { Attempt } from "../contract/adapter.js";
import { networkFailure } from "../errors/network-failure.js";

/** Ends an attempt whose transport threw. Returns the error to throw. */
export function failTransport(attempt: Attempt, thrown: unknown): Error {
  const failure = networkFailure(thrown);
  // The transport refused to write the request at all.
  if (failure.kind === "InvalidRequest") attempt.sent = false;
  return attempt.fail(failure);
}

/**
 * Hands a request to a transport, and records that it left. Whether a write may have landed rests on that record.
 * `send` must pass `attempt.signal` on.
 * @example const { response } = await transmit(attempt, () => handler.handle(request, { abortSignal: attempt.signal }));
 */
export async function transmit<T>(attempt: Attempt, send: () => Promise<T>): Promise<T> {
  // An SDK may get here late, from a queue or a token exchange.
  attempt.signal.throwIfAborted();
  attempt.reply = undefined;
  attempt.sent = true;
  try {
    return await send();
  } catch (thrown) {
    throw failTransport(attempt, thrown);
  }
}
