import { active, channelOf, messageAt, text, type Context, type Handlers } from "./context.js";
import { found, Refusal } from "./failures.js";
import { messageView, permalinkOf } from "./history.js";

function react(context: Context, adding: boolean): object {
  const { input, actor } = context;
  const message = messageAt(active(channelOf(context)), found(input.timestamp, "no_item_specified"));
  const name = found(text(input.name), "invalid_name");
  const all = message.reactions ?? [];
  const before = all.find((reaction) => reaction.name === name);
  const others = before?.users?.filter((user) => user !== actor) ?? [];
  const wasThere = before?.users?.includes(actor) ?? false;
  if (adding === wasThere) throw new Refusal(adding ? "already_reacted" : "no_reaction");
  const users = adding ? [...others, actor] : others;
  const after = { name, users, count: users.length };
  const left = (before ? all.with(all.indexOf(before), after) : [...all, after]).filter(({ count }) => count !== 0);
  message.reactions = left.length > 0 ? left : undefined;
  return {};
}

export const reactions: Handlers = {
  "reactions.add": ["reactions:write", (context) => react(context, true)],
  "reactions.remove": ["reactions:write", (context) => react(context, false)],
  "reactions.get": [
    "reactions:read",
    (context) => {
      const channel = channelOf(context);
      const message = messageAt(channel, context.input.timestamp);
      const permalink = permalinkOf(context.state, channel, message);
      return { type: "message", channel: channel.id, message: { ...messageView(channel, message), permalink } };
    },
  ],
};
