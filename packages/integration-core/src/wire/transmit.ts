import type { Attempt } from "../contract/adapter.js";
import { invalidInput } from "../errors/failure.js";
import { networkFailure } from "../errors/network-failure.js";
import { peekFields } from "../errors/peek.js";

function unsendableHeader(headers: unknown): string | undefined {
  const isBad = ([name, value]: [string, unknown]): boolean =>
    !/^[\w!#$%&'*+.^`|~-]+$/.test(name) || (typeof value === "string" && /[^\t -~\u0080-\u00ff]/.test(value));
  const [name] = Object.entries(peekFields(headers)).find(isBad) ?? [];
  return name === undefined ? undefined : `headers.${name}`;
}

/** Ends an attempt whose transport threw. Returns the error to throw. */
export function failTransport(attempt: Attempt, thrown: unknown): Error {
  const failure = networkFailure(thrown);
  if (failure.kind !== "InvalidRequest") return attempt.fail(failure);
  // The transport refused to write the request at all.
  attempt.sent = false;
  const header = unsendableHeader(attempt.request?.headers);
  return attempt.fail(
    header === undefined
      ? failure
      : invalidInput(header, "holds a line break, or a character that no header can carry.").failure,
  );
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
