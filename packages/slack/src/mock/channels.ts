import { active, channelOf, isVisible, joined, listOf, paged, text, type Context, type Handlers } from "./context.js";
import { found, Refusal } from "./failures.js";
import type { ChannelFields } from "./replies.js";
import { addChannel, newId, newSeconds, type Channel } from "./state.js";
import { userOf } from "./users.js";

const READ = "channels:read groups:read im:read mpim:read";
export const MANAGE = "channels:manage channels:write groups:write";
const MAX_NAME_LENGTH = 80;
const MAX_TOPIC_LENGTH = 250;
const TYPES = ["public_channel", "private_channel", "mpim", "im"];

export function channelView({ actor }: Context, { fields, members }: Channel, counted = false): ChannelFields {
  if (fields.is_im) return { ...fields, user: [...members].find((member) => member !== actor) ?? actor };
  return { ...fields, is_member: members.has(actor), num_members: counted ? members.size : undefined };
}

export function notDirect(channel: Channel): Channel {
  if (channel.fields.is_im || channel.fields.is_mpim) throw new Refusal("method_not_supported_for_channel_type");
  return channel;
}

function typeOf({ fields }: Channel): string {
  if (fields.is_im) return "im";
  if (fields.is_mpim) return "mpim";
  return fields.is_private ? "private_channel" : "public_channel";
}

function listed(context: Context, wanted: (channel: Channel) => boolean): ReturnType<typeof paged<Channel>> {
  const { types = "public_channel", exclude_archived } = context.input;
  if (!listOf(types).every((type) => TYPES.includes(type))) throw new Refusal("invalid_types");
  const all = [...context.state.channels.values()]
    .filter((channel) => isVisible(context, channel) && listOf(types).includes(typeOf(channel)))
    .filter((channel) => !(exclude_archived && channel.fields.is_archived) && wanted(channel));
  return paged(context, all, ({ id }) => id);
}

function freeName({ state, input }: Context): string {
  const name = found(text(input.name), "invalid_name_required");
  if (name.length > MAX_NAME_LENGTH) throw new Refusal("invalid_name_maxlength");
  if (!/^[\p{Ll}\p{Lo}\p{N}_-]+$/u.test(name)) throw new Refusal("invalid_name_specials");
  if ([...state.channels.values()].some(({ fields }) => fields.name === name)) throw new Refusal("name_taken");
  return name;
}

function setArchived(context: Context, archived: boolean): object {
  const { fields } = notDirect(channelOf(context));
  if (fields.is_archived === archived) throw new Refusal(archived ? "already_archived" : "not_archived");
  if (archived && fields.is_general) throw new Refusal("cant_archive_general");
  fields.is_archived = archived;
  return {};
}

function describe(context: Context, field: "topic" | "purpose"): { channel: ChannelFields } {
  const channel = joined(context, active(channelOf(context)));
  const value = text(context.input[field]) ?? "";
  if (value.length > MAX_TOPIC_LENGTH) throw new Refusal("too_long");
  channel.fields[field] = { value, creator: context.actor, last_set: newSeconds(context.state) };
  return { channel: channelView(context, channel) };
}

export const channels: Handlers = {
  "conversations.list": [
    READ,
    (context) => {
      const { page, response_metadata } = listed(context, () => true);
      return { channels: page.map((channel) => channelView(context, channel, true)), response_metadata };
    },
  ],
  "users.conversations": [
    READ,
    (context) => {
      const { id = "" } = userOf(context, context.input.user ?? context.actor);
      const { page, response_metadata } = listed(context, ({ members }) => members.has(id));
      return {
        channels: page.map((channel) => ({ ...channelView(context, channel), is_member: undefined })),
        response_metadata,
      };
    },
  ],
  "conversations.info": [
    READ,
    (context) => {
      const { include_num_members, include_locale } = context.input;
      const { locale = "en-US", ...channel } = channelView(context, channelOf(context), Boolean(include_num_members));
      return { channel: { ...channel, locale: include_locale ? locale : undefined } };
    },
  ],
  "conversations.create": [
    MANAGE,
    (context) => {
      const { state, input, actor } = context;
      const fields = { name: freeName(context), is_private: input.is_private === true, creator: actor };
      return { channel: channelView(context, addChannel(state, newId(state, "C"), [actor], fields)) };
    },
  ],
  "conversations.rename": [
    MANAGE,
    (context) => {
      const channel = joined(context, active(notDirect(channelOf(context))));
      const { fields } = channel;
      const name = freeName(context);
      Object.assign(fields, {
        name,
        name_normalized: name,
        previous_names: [fields.name, ...(fields.previous_names ?? [])],
      });
      return { channel: channelView(context, channel) };
    },
  ],
  "conversations.setTopic": [
    `${MANAGE} channels:write.topic groups:write.topic`,
    (context) => describe(context, "topic"),
  ],
  "conversations.setPurpose": [
    `${MANAGE} channels:write.topic groups:write.topic`,
    (context) => describe(context, "purpose"),
  ],
  "conversations.archive": [MANAGE, (context) => setArchived(context, true)],
  "conversations.unarchive": [MANAGE, (context) => setArchived(context, false)],
};
