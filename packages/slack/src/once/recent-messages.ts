import { failureOf, Halt, peek, peekList, peekText, type Input } from "@org/integration-core/adapter";

const PAGE_SIZE = 200;

/** A reply, and Slack's time when it gave it. That is NaN if it did not say. */
interface Answer {
  readonly data: unknown;
  readonly at: number;
}

export type Get = (method: string, args: Input) => Promise<Answer>;

const timeOf = (message: unknown): number => Number(peek(message, "ts")) * 1000;
const cursorOf = ({ data }: Answer): string | undefined => peekText(data, "response_metadata", "next_cursor");

async function* pagesOf(get: Get, method: string, args: Input): AsyncGenerator<Answer> {
  let cursor: string | undefined;
  do {
    const page = await get(method, { ...args, limit: PAGE_SIZE, include_all_metadata: true, cursor });
    const isCut = peek(page.data, "has_more") === true && !cursorOf(page);
    const isLoop = cursor !== undefined && cursorOf(page) === cursor;
    // Taking any of these for the end could send the message twice.
    if (isCut || isLoop || !Array.isArray(peek(page.data, "messages")))
      throw new Halt({ kind: "HttpException", message: `${method} gave no way to read all its messages.` });
    yield page;
    cursor = cursorOf(page);
  } while (cursor);
}

/** Newest first. */
async function* inChannel(get: Get, channel: string, agoMs: number): AsyncGenerator {
  let cutoff: number | undefined;
  for await (const { data, at } of pagesOf(get, "conversations.history", { channel })) {
    const messages = peekList(data, "messages");
    yield* messages;
    // The newest message is no later than now, so it errs on the safe side.
    cutoff ??= (at || timeOf(messages[0])) - agoMs;
    if (timeOf(messages.at(-1)) < cutoff) return;
  }
}

async function* inThread(get: Get, channel: string, ts: string, agoMs: number): AsyncGenerator {
  for await (const page of pagesOf(get, "conversations.replies", { channel, ts })) {
    const messages = peekList(page.data, "messages");
    // A reply to a reply goes to that one's thread.
    const root = peekText(messages[0], "thread_ts") ?? ts;
    if (root !== ts) return yield* inThread(get, channel, root, agoMs);
    yield* messages;
    if (!cursorOf(page) || !page.at) continue;
    // Now that Slack's time is known, the old part of a long thread can be skipped.
    const oldest = Math.max(0, (page.at - agoMs) / 1000).toFixed(6);
    for await (const { data } of pagesOf(get, "conversations.replies", { channel, ts, oldest }))
      yield* peekList(data, "messages");
    return;
  }
}

/** The messages where a post would have gone, as far back as `agoMs` by Slack's own clock. */
export async function* recentMessages(
  get: Get,
  channel: string,
  thread: string | undefined,
  agoMs: number,
): AsyncGenerator {
  try {
    if (thread) return yield* inThread(get, channel, thread, agoMs);
  } catch (thrown) {
    // Slack posts a reply to an unknown message in the channel itself.
    if (failureOf(thrown).code !== "thread_not_found") throw thrown;
  }
  yield* inChannel(get, channel, agoMs);
}
