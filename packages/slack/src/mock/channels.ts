import { active, channelOf, isVisible, paged, text, type Context, type Handlers } from "./context.js";
import { found, Refusal } from "./failures.js";
import { addChannel, BOT_USER, newId, type Channel } from "./state.js";

const READ = "channels:read groups:read";
const MANAGE = "channels:manage channels:write groups:write";
const MAX_NAME_LENGTH = 80;

function view({ members, messages: _messages, ...channel }: Channel): object {
  return {
    ...channel,
    is_channel: !channel.is_im,
    is_general: channel.name === "general",
    is_member: members.has(BOT_USER),
    num_members: members.size,
  };
}

const typeOf = ({ is_im, is_private }: Channel): string =>
  is_im ? "im" : is_private ? "private_channel" : "public_channel";

function setArchived(context: Context, archived: boolean): object {
  const channel = channelOf(context);
  if (channel.is_archived === archived) throw new Refusal(archived ? "already_archived" : "not_archived");
  if (archived && channel.name === "general") throw new Refusal("cant_archive_general");
  channel.is_archived = archived;
  return {};
}

export const channels: Handlers = {
  "conversations.list": [
    READ,
    (context) => {
      const { types = "public_channel", exclude_archived } = context.input;
      const wanted = [...context.state.channels.values()].filter(
        (channel) =>
          isVisible(channel) && String(types).includes(typeOf(channel)) && !(exclude_archived && channel.is_archived),
      );
      return paged(context, "channels", wanted, ({ id }) => id, view);
    },
  ],
  "conversations.info": [READ, (context) => ({ channel: view(channelOf(context)) })],
  "conversations.members": [
    READ,
    (context) => paged(context, "members", [...channelOf(context).members], String, String),
  ],
  "conversations.create": [
    MANAGE,
    ({ state, input }) => {
      const name = found(text(input.name), "invalid_name_required");
      if (name.length > MAX_NAME_LENGTH) throw new Refusal("invalid_name_maxlength");
      if (!/^[\p{Ll}\p{Lo}\p{N}_-]+$/u.test(name)) throw new Refusal("invalid_name_specials");
      if ([...state.channels.values()].some((channel) => channel.name === name)) throw new Refusal("name_taken");
      return {
        channel: view(addChannel(state, { id: newId(state, "C"), name, is_private: input.is_private === true })),
      };
    },
  ],
  "conversations.join": [
    "channels:join channels:write",
    (context) => {
      const channel = active(channelOf(context));
      if (channel.is_private) throw new Refusal("method_not_supported_for_channel_type");
      const again = channel.members.has(BOT_USER) && {
        warning: "already_in_channel",
        response_metadata: { warnings: ["already_in_channel"] },
      };
      channel.members.add(BOT_USER);
      return { channel: view(channel), ...again };
    },
  ],
  "conversations.leave": [
    MANAGE,
    (context) => (active(channelOf(context)).members.delete(BOT_USER) ? {} : { not_in_channel: true }),
  ],
  "conversations.archive": [MANAGE, (context) => setArchived(context, true)],
  "conversations.unarchive": [MANAGE, (context) => setArchived(context, false)],
};
