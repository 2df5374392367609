import { channelOf, joined, messageAt, paged, required, type Context, type Handlers } from "./context.js";
import { Refusal } from "./failures.js";
import type { MessageFields, ReplyOf } from "./replies.js";
import { teamUrl, type Channel, type Message, type State } from "./state.js";

const HISTORY = "channels:history groups:history im:history mpim:history";

const isReply = ({ ts, thread_ts }: Message): boolean => thread_ts !== undefined && thread_ts !== ts;

export function messageView(channel: Channel, message: Message): MessageFields {
  const replies = channel.messages.filter((each) => each.thread_ts === message.ts && isReply(each));
  if (replies.length === 0) return message;
  const reply_users = [...new Set(replies.flatMap(({ user, bot_id }) => user ?? bot_id ?? []))];
  return {
    ...message,
    thread_ts: message.ts,
    reply_count: replies.length,
    reply_users,
    reply_users_count: reply_users.length,
    latest_reply: replies.at(-1)?.ts,
  };
}

export function permalinkOf(state: State, { id }: Channel, message: Message): string {
  const inThread = isReply(message) ? `?thread_ts=${message.thread_ts}&cid=${id}` : "";
  return `${teamUrl(state)}archives/${id}/p${message.ts.replace(".", "")}${inThread}`;
}

/** In milliseconds. Slack takes 0 for no bound. */
export function boundOf({ input }: Context, name: "oldest" | "latest"): number | undefined {
  const seconds = Number(input[name] ?? 0);
  if (Number.isNaN(seconds)) throw new Refusal(`invalid_ts_${name}`);
  return seconds * 1000 || undefined;
}

function page(
  context: Context,
  channel: Channel,
  all: readonly Message[],
): Pick<ReplyOf<"conversations.history">, "messages" | "has_more" | "response_metadata"> {
  const { inclusive, include_all_metadata } = context.input;
  const [oldest, latest] = [boundOf(context, "oldest"), boundOf(context, "latest")];
  const wanted = all.filter(({ ts }) =>
    context.state.sequence.isWithin(Number(ts) * 1000, oldest, latest, Boolean(inclusive)),
  );
  const { page: shown, response_metadata } = paged(context, wanted, ({ ts }) => ts);
  const has_more = response_metadata.next_cursor !== "";
  const messages = shown.map((message) => {
    const { metadata, ...rest } = messageView(channel, message);
    return { ...rest, metadata: include_all_metadata ? metadata : metadata && { event_type: metadata.event_type } };
  });
  return { messages, has_more, ...(has_more && { response_metadata }) };
}

export const history: Handlers = {
  "conversations.history": [
    HISTORY,
    (context) => {
      const channel = joined(context, channelOf(context));
      const shown = channel.messages.filter((message) => !isReply(message) || message.subtype === "thread_broadcast");
      const pin_count = channel.messages.filter(({ pinned_to }) => pinned_to).length;
      return { ...page(context, channel, shown.toReversed()), pin_count };
    },
  ],
  "conversations.replies": [
    HISTORY,
    (context) => {
      const channel = joined(context, channelOf(context));
      const { ts } = messageAt(channel, required(context, "ts"), "thread_not_found");
      return page(
        context,
        channel,
        channel.messages.filter((message) => message.ts === ts || message.thread_ts === ts),
      );
    },
  ],
  "chat.getPermalink": [
    "",
    (context) => {
      const channel = channelOf(context);
      const message = messageAt(channel, required(context, "message_ts"));
      return { channel: channel.id, permalink: permalinkOf(context.state, channel, message) };
    },
  ],
};
