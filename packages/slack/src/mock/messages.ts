import { contentOf, destination, metadataOf, senderOf, threadOf } from "./compose.js";
import { active, channelOf, listOf, messageAt, required, type Context, type Handlers } from "./context.js";
import { Refusal } from "./failures.js";
import { fileOf } from "./files.js";
import { messageView } from "./history.js";
import { addMessage, BOT, BOT_USER, newTs, type Channel, type Message } from "./state.js";
import { userOf } from "./users.js";

export function ownMessage(context: Context, error: string): [Channel, Message] {
  const channel = active(channelOf(context));
  const message = messageAt(channel, required(context, "ts"));
  const author = message.user ?? (message.bot_id === BOT ? BOT_USER : undefined);
  if (author !== context.actor) throw new Refusal(error);
  return [channel, message];
}

export const messages: Handlers = {
  "chat.postMessage": [
    "chat:write",
    (context) => {
      const channel = destination(context);
      const fields = {
        ...senderOf(context),
        ...contentOf(context),
        ...metadataOf(context),
        ...threadOf(context, channel),
      };
      const message = addMessage(context.state, channel, fields);
      return { channel: channel.id, ts: message.ts, message };
    },
  ],
  "chat.postEphemeral": [
    "chat:write",
    (context) => {
      const channel = destination(context);
      const { id = "" } = userOf(context, required(context, "user"));
      if (!channel.members.has(id)) throw new Refusal("user_not_in_channel");
      // It is checked like any message, and no method can read it back.
      contentOf(context);
      return { message_ts: newTs(context.state) };
    },
  ],
  "chat.update": [
    "chat:write",
    (context) => {
      const { state, input, actor } = context;
      const [channel, message] = ownMessage(context, "cant_update_message");
      if (state.streams.has(message)) throw new Refusal("streaming_state_conflict");
      const files = listOf(input.file_ids).map((id) => fileOf(state, id).fields);
      Object.assign(message, contentOf(context), metadataOf(context), { edited: { user: actor, ts: newTs(state) } });
      if (files.length > 0) message.files = files;
      if (input.reply_broadcast && message.thread_ts) message.subtype = "thread_broadcast";
      return { channel: channel.id, ts: message.ts, text: message.text, message: messageView(channel, message) };
    },
  ],
  "chat.delete": [
    "chat:write",
    (context) => {
      const [channel, message] = ownMessage(context, "cant_delete_message");
      channel.messages.splice(channel.messages.indexOf(message), 1);
      return { channel: channel.id, ts: message.ts };
    },
  ],
};
