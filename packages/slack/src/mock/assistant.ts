import { peekList } from "@org/integration-core/adapter";
import { channelOf, invalid, messageAt, required, type Context, type Handlers } from "./context.js";
import type { Message } from "./state.js";

const MAX_PROMPTS = 4;
const MAX_LOADING_MESSAGES = 10;

const threadAt = (context: Context): Message =>
  messageAt(channelOf(context, required(context, "channel_id")), required(context, "thread_ts"), "invalid_thread_ts");

function checkCount({ input }: Context, field: string, most: number): void {
  if (peekList(input[field]).length > most)
    throw invalid(`no more than ${most} items allowed [json-pointer:/${field}]`);
}

export const assistant: Handlers = {
  "assistant.threads.setStatus": [
    "assistant:write chat:write",
    (context) => {
      threadAt(context);
      // An empty one clears it.
      if (context.input.status === undefined) throw invalid("missing required field: status");
      checkCount(context, "loading_messages", MAX_LOADING_MESSAGES);
      return {};
    },
  ],
  "assistant.threads.setTitle": [
    "assistant:write",
    (context) => {
      threadAt(context).assistant_app_thread = { title: String(required(context, "title")) };
      return {};
    },
  ],
  "assistant.threads.setSuggestedPrompts": [
    "assistant:write",
    (context) => {
      channelOf(context, required(context, "channel_id"));
      if (context.input.thread_ts !== undefined) threadAt(context);
      required(context, "prompts");
      checkCount(context, "prompts", MAX_PROMPTS);
      return {};
    },
  ],
};
