import { active, channelOf, joined, messageAt, type Context, type Handlers } from "./context.js";
import { found, Refusal } from "./failures.js";
import { messageView, permalinkOf } from "./history.js";
import { newSeconds } from "./state.js";

function pin(context: Context, adding: boolean): object {
  const { state, input, actor } = context;
  const channel = joined(context, active(channelOf(context)));
  const message = messageAt(channel, found(input.timestamp, "no_item_specified"));
  if (adding === Boolean(message.pinned_to)) throw new Refusal(adding ? "already_pinned" : "no_pin");
  message.pinned_to = adding ? [channel.id] : undefined;
  if (adding) channel.pins.set(message, { created: newSeconds(state), created_by: actor });
  return {};
}

export const pins: Handlers = {
  "pins.add": ["pins:write", (context) => pin(context, true)],
  "pins.remove": ["pins:write", (context) => pin(context, false)],
  "pins.list": [
    "pins:read",
    (context) => {
      const channel = channelOf(context);
      const items = channel.messages
        .filter(({ pinned_to }) => pinned_to)
        .map((message) => ({
          type: "message",
          channel: channel.id,
          created: 0,
          ...channel.pins.get(message),
          message: { ...messageView(channel, message), permalink: permalinkOf(context.state, channel, message) },
        }));
      return { items: items.toSorted((a, b) => b.created - a.created) };
    },
  ],
};
