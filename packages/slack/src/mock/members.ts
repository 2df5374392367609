import { channelView, MANAGE, notDirect } from "./channels.js";
import { active, channelOf, joined, listOf, paged, type Context, type Handlers } from "./context.js";
import { Refusal } from "./failures.js";
import { addChannel, BOT_USER, newId, type Channel } from "./state.js";
import { userOf, userWithId } from "./users.js";

const MAX_OTHERS = 8;

function existingDirect({ state, actor }: Context, users: readonly string[]): Channel | undefined {
  const wanted = new Set([actor, ...users]);
  return [...state.channels.values()].find(
    ({ fields, members }) =>
      (fields.is_im || fields.is_mpim) && members.size === wanted.size && [...wanted].every((id) => members.has(id)),
  );
}

/** The direct conversation between the caller and these users, which is made if there is none. */
export function directWith(context: Context, users: readonly string[]): Channel {
  const { state, actor } = context;
  const existing = existingDirect(context, users);
  if (existing) return existing;
  const members = [...new Set([actor, ...users])];
  const names = members.map((id) => userWithId(state, id)?.name);
  if (members.length > 2)
    return addChannel(state, newId(state, "C"), members, {
      is_mpim: true,
      is_private: true,
      name: `mpdm-${names.join("--")}-1`,
      creator: actor,
    });
  // The app's own has an id that a test can know in advance.
  const id = actor === BOT_USER ? `D${users[0]?.slice(1)}` : newId(state, "D");
  return addChannel(state, id, members, { is_im: true });
}

function whyNotInvited({ state, actor }: Context, channel: Channel, user: string): string | undefined {
  if (!userWithId(state, user)) return "user_not_found";
  if (user === actor) return "cant_invite_self";
  return channel.members.has(user) ? "already_in_channel" : undefined;
}

export const members: Handlers = {
  "conversations.members": [
    "channels:read groups:read im:read mpim:read",
    (context) => {
      const { page, response_metadata } = paged(context, [...channelOf(context).members], String);
      return { members: page, response_metadata };
    },
  ],
  "conversations.open": [
    `${MANAGE} im:write mpim:write`,
    (context) => {
      const { channel: id, return_im, prevent_creation } = context.input;
      const users = listOf(context.input.users);
      if (id === undefined && users.length === 0) throw new Refusal("users_list_not_supplied");
      if (users.length > MAX_OTHERS) throw new Refusal("too_many_users");
      for (const user of users) userOf(context, user);
      const existing = id === undefined ? existingDirect(context, users) : channelOf(context);
      if (!existing && prevent_creation) throw new Refusal("channel_not_found");
      const channel = existing ?? directWith(context, users);
      if (!channel.fields.is_im && !channel.fields.is_mpim) throw new Refusal("method_not_supported_for_channel_type");
      const isFull = return_im || channel.fields.is_mpim;
      return {
        channel: isFull ? channelView(context, channel) : { id: channel.id },
        ...(existing && { no_op: true, already_open: true }),
      };
    },
  ],
  "conversations.invite": [
    `${MANAGE} channels:write.invites groups:write.invites`,
    (context) => {
      const { force, users: given } = context.input;
      const channel = joined(context, active(notDirect(channelOf(context))));
      const users = listOf(given);
      if (users.length === 0) throw new Refusal("no_user");
      const tried = users.map((user) => ({ user, ok: false, error: whyNotInvited(context, channel, user) }));
      const errors = tried.filter(({ error }) => error);
      const goesOn = force && errors.length < users.length;
      if (errors[0]?.error && !goesOn) throw new Refusal(errors[0].error, { errors });
      for (const { user, error } of tried) if (!error) channel.members.add(user);
      return { channel: channelView(context, channel) };
    },
  ],
  "conversations.kick": [
    MANAGE,
    (context) => {
      const channel = notDirect(channelOf(context));
      const { id = "" } = userOf(context, context.input.user);
      if (id === context.actor) throw new Refusal("cant_kick_self");
      if (channel.fields.is_general) throw new Refusal("cant_kick_from_general");
      if (!channel.members.delete(id)) throw new Refusal("not_in_channel");
      return {};
    },
  ],
  "conversations.join": [
    "channels:join channels:write",
    (context) => {
      const channel = active(notDirect(channelOf(context)));
      if (channel.fields.is_private) throw new Refusal("method_not_supported_for_channel_type");
      const again = channel.members.has(context.actor) && {
        warning: "already_in_channel",
        response_metadata: { warnings: ["already_in_channel"] },
      };
      channel.members.add(context.actor);
      return { channel: channelView(context, channel), ...again };
    },
  ],
  "conversations.leave": [
    MANAGE,
    (context): object => {
      const wasMember = active(notDirect(channelOf(context))).members.delete(context.actor);
      // Slack documents this field, which the SDK's type lacks.
      return wasMember ? {} : { not_in_channel: true };
    },
  ],
};
