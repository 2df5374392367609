import { peekList, peekText } from "@org/integration-core/adapter";
import { checkBlocks, destination, metadataOf, senderOf, threadOf } from "./compose.js";
import { required, text, type Context, type Handlers } from "./context.js";
import { Refusal } from "./failures.js";
import { ownMessage } from "./messages.js";
import { addMessage, type Channel, type Message } from "./state.js";

function append({ input }: Context, message: Message, last: unknown = []): void {
  const chunks = peekList(input.chunks);
  const words = chunks
    .filter((chunk) => peekText(chunk, "type") === "markdown_text")
    .map((chunk) => peekText(chunk, "text"));
  const blocks = [
    ...peekList(message.blocks),
    ...chunks.flatMap((chunk) => peekList(chunk, "blocks")),
    ...peekList(last),
  ];
  message.text = [message.text, text(input.markdown_text), ...words].join("");
  if (blocks.length > 0) message.blocks = blocks;
}

function streaming(context: Context): [Channel, Message] {
  const [channel, message] = ownMessage(context, "message_not_owned_by_app");
  if (!context.state.streams.has(message)) throw new Refusal("message_not_in_streaming_state");
  return [channel, message];
}

export const streams: Handlers = {
  "chat.startStream": [
    "chat:write",
    (context) => {
      const channel = destination(context);
      required(context, "thread_ts");
      const thread = threadOf(context, channel);
      if (!thread.thread_ts) throw new Refusal("invalid_thread_ts");
      const message = addMessage(context.state, channel, { ...senderOf(context), ...thread });
      context.state.streams.add(message);
      append(context, message);
      return { channel: channel.id, ts: message.ts };
    },
  ],
  "chat.appendStream": [
    "chat:write",
    (context) => {
      const [channel, message] = streaming(context);
      append(context, message);
      return { channel: channel.id, ts: message.ts };
    },
  ],
  "chat.stopStream": [
    "chat:write",
    (context) => {
      const [channel, message] = streaming(context);
      checkBlocks(context.input.blocks);
      Object.assign(message, metadataOf(context));
      append(context, message, context.input.blocks);
      context.state.streams.delete(message);
      return { channel: channel.id, ts: message.ts, message };
    },
  ],
};
