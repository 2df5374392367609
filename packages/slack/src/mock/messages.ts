import { peek } from "@org/integration-core/adapter";
import { active, channelOf, isVisible, joined, paged, required, text, type Context, type Handlers } from "./context.js";
import { found, Refusal } from "./failures.js";
import { addChannel, addMessage, BOT_USER, newTs, type Channel, type Message } from "./state.js";

const HISTORY = "channels:history groups:history im:history";
const MAX_BLOCKS = 50;

const isReply = ({ ts, thread_ts }: Message): boolean => thread_ts !== undefined && thread_ts !== ts;
const messageAt = (channel: Channel, ts: unknown, error = "message_not_found"): Message =>
  found(
    channel.messages.find((message) => message.ts === ts),
    error,
  );

function view(channel: Channel, message: Message): object {
  const replies = channel.messages.filter((each) => isReply(each) && each.thread_ts === message.ts);
  const thread = replies.length > 0 && {
    thread_ts: message.ts,
    reply_count: replies.length,
    latest_reply: replies.at(-1)?.ts,
  };
  return { type: "message", ...message, ...thread };
}

/** Posting also takes a channel's name, or a user's id for a direct message. */
function destination(context: Context): Channel {
  const { state } = context;
  const given = String(required(context, "channel"));
  const direct = `D${given.slice(1)}`;
  if (state.users.has(given))
    return (
      state.channels.get(direct) ??
      addChannel(state, { id: direct, name: given, is_im: true, members: new Set([BOT_USER, given]) })
    );
  const named = [...state.channels.values()].find(
    (channel) => isVisible(channel) && channel.name === given.replace(/^#/, ""),
  );
  return joined(active(named ?? channelOf(context)));
}

function content({ input }: Context): Pick<Message, "text" | "blocks" | "attachments"> {
  const { blocks, attachments } = input;
  const words = text(input.text) ?? text(input.markdown_text);
  if (
    blocks !== undefined &&
    (!Array.isArray(blocks) || blocks.length > MAX_BLOCKS || !blocks.every((block) => peek(block, "type")))
  ) {
    throw new Refusal("invalid_blocks", {
      response_metadata: {
        messages: [`[ERROR] must be at most ${MAX_BLOCKS} blocks, each with a type [json-pointer:/blocks]`],
      },
    });
  }
  if (!words && !blocks && !attachments) throw new Refusal("no_text");
  return {
    text: words ?? "",
    ...(blocks !== undefined && { blocks }),
    ...(attachments !== undefined && { attachments }),
  };
}

/** A reply to a reply joins the thread. An unknown parent gives a plain message, as in Slack. */
export function threadOf(channel: Channel, ts: unknown): Pick<Message, "thread_ts"> {
  const parent = channel.messages.find((message) => message.ts === ts);
  return parent ? { thread_ts: parent.thread_ts ?? parent.ts } : {};
}

function own(context: Context, error: string): [Channel, Message] {
  const channel = active(channelOf(context));
  const message = messageAt(channel, required(context, "ts"));
  if (message.user !== BOT_USER) throw new Refusal(error);
  return [channel, message];
}

function page(context: Context, channel: Channel, messages: readonly Message[]): object {
  const { oldest = 0, latest = Infinity, inclusive } = context.input;
  const inRange = ({ ts }: Message): boolean =>
    inclusive ? +ts >= Number(oldest) && +ts <= Number(latest) : +ts > Number(oldest) && +ts < Number(latest);
  return paged(
    context,
    "messages",
    messages.filter(inRange),
    ({ ts }) => ts,
    (message) => view(channel, message),
  );
}

function react(context: Context, adding: boolean): object {
  const message = messageAt(active(channelOf(context)), found(context.input.timestamp, "no_item_specified"));
  const name = found(text(context.input.name), "invalid_name");
  const others = message.reactions?.filter((reaction) => reaction.name !== name) ?? [];
  const wasThere = others.length !== (message.reactions?.length ?? 0);
  if (adding === wasThere) throw new Refusal(adding ? "already_reacted" : "no_reaction");
  message.reactions = adding ? [...others, { name, users: [BOT_USER], count: 1 }] : others;
  if (message.reactions.length === 0) delete message.reactions;
  return {};
}

export const messages: Handlers = {
  "chat.postMessage": [
    "chat:write",
    (context) => {
      const channel = destination(context);
      const thread = threadOf(channel, context.input.thread_ts);
      const broadcast = thread.thread_ts && context.input.reply_broadcast === true && { subtype: "thread_broadcast" };
      const message = addMessage(context.state, channel, { ...content(context), ...thread, ...broadcast });
      return { channel: channel.id, ts: message.ts, message: view(channel, message) };
    },
  ],
  "chat.update": [
    "chat:write",
    (context) => {
      const [channel, message] = own(context, "cant_update_message");
      Object.assign(message, content(context), { edited: { user: BOT_USER, ts: newTs(context.state) } });
      return { channel: channel.id, ts: message.ts, text: message.text, message: view(channel, message) };
    },
  ],
  "chat.delete": [
    "chat:write",
    (context) => {
      const [channel, message] = own(context, "cant_delete_message");
      channel.messages.splice(channel.messages.indexOf(message), 1);
      return { channel: channel.id, ts: message.ts };
    },
  ],
  "conversations.history": [
    HISTORY,
    (context) => {
      const channel = joined(channelOf(context));
      return page(
        context,
        channel,
        channel.messages.filter((message) => !isReply(message) || message.subtype === "thread_broadcast").toReversed(),
      );
    },
  ],
  "conversations.replies": [
    HISTORY,
    (context) => {
      const channel = joined(channelOf(context));
      const { ts } = messageAt(channel, required(context, "ts"), "thread_not_found");
      return page(
        context,
        channel,
        channel.messages.filter((message) => message.ts === ts || message.thread_ts === ts),
      );
    },
  ],
  "reactions.add": ["reactions:write", (context) => react(context, true)],
  "reactions.remove": ["reactions:write", (context) => react(context, false)],
  "reactions.get": [
    "reactions:read",
    (context) => {
      const channel = channelOf(context);
      return {
        type: "message",
        channel: channel.id,
        message: view(channel, messageAt(channel, context.input.timestamp)),
      };
    },
  ],
};
