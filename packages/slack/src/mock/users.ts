import { peekFields } from "@org/integration-core/adapter";
import { NotModelled, withFields } from "@org/integration-core/testing";
import { allows, paged, text, type Context, type Handlers } from "./context.js";
import { found } from "./failures.js";
import type { UserFields } from "./replies.js";
import { APP, BOT, BOT_USER, type State } from "./state.js";

const PROFILE_TEXT = [
  "real_name",
  "display_name",
  "first_name",
  "last_name",
  "title",
  "phone",
  "pronouns",
  "email",
  "status_text",
  "status_emoji",
] as const;

export function newUser({ team }: State, id: string, name: string, real_name = name): UserFields {
  const image = (size: number): string => `https://avatars.slack-edge.com/${id}_${size}.png`;
  return {
    id,
    name,
    real_name,
    team_id: team.id,
    deleted: false,
    color: "9f69e7",
    tz: "Etc/UTC",
    tz_label: "Coordinated Universal Time",
    tz_offset: 0,
    is_admin: false,
    is_owner: false,
    is_primary_owner: false,
    is_restricted: false,
    is_ultra_restricted: false,
    is_bot: id === BOT_USER,
    is_app_user: false,
    updated: 0,
    locale: "en-US",
    profile: {
      real_name,
      real_name_normalized: real_name,
      display_name: name,
      display_name_normalized: name,
      title: "",
      phone: "",
      status_text: "",
      status_emoji: "",
      status_expiration: 0,
      image_24: image(24),
      image_32: image(32),
      image_48: image(48),
      image_72: image(72),
      image_192: image(192),
      image_512: image(512),
      ...(id === BOT_USER && { bot_id: BOT, api_app_id: APP }),
    },
  };
}

/** A channel's seeded members exist, even if they were not seeded as users. */
export function userWithId(state: State, id: unknown): UserFields | undefined {
  if (typeof id !== "string") return undefined;
  const seeded = state.users.get(id);
  if (seeded) return seeded;
  if (id === BOT_USER) return newUser(state, id, "bot", "Bot");
  const isMember = [...state.channels.values()].some(({ members }) => members.has(id));
  return isMember ? newUser(state, id, id.toLowerCase()) : undefined;
}

export const userOf = ({ state }: Context, id: unknown): UserFields => found(userWithId(state, id), "user_not_found");

function view(context: Context, { locale, profile, ...user }: UserFields): UserFields {
  const email = allows(context, "users:read.email") ? profile?.email : undefined;
  return { ...user, profile: { ...profile, email }, locale: context.input.include_locale ? locale : undefined };
}

export const users: Handlers = {
  "users.list": [
    "users:read",
    (context) => {
      const { page, response_metadata } = paged(context, [...context.state.users.values()], ({ id }) => id, 1000);
      return { members: page.map((user) => view(context, user)), response_metadata };
    },
  ],
  "users.info": ["users:read", (context) => ({ user: view(context, userOf(context, context.input.user)) })],
  "users.lookupByEmail": [
    "users:read.email",
    (context) => {
      const wanted = text(context.input.email)?.toLowerCase();
      const user = [...context.state.users.values()].find(
        ({ profile, deleted }) => wanted && !deleted && profile?.email?.toLowerCase() === wanted,
      );
      return { user: view(context, found(user, "users_not_found")) };
    },
  ],
  "users.profile.get": [
    "users.profile:read",
    (context) => ({ profile: view(context, userOf(context, context.input.user ?? context.actor)).profile }),
  ],
  "users.profile.set": [
    "users.profile:write",
    (context) => {
      const { state, input, actor } = context;
      const { name, value = "", profile: several } = input;
      const id = text(input.user) ?? actor;
      const user = userOf(context, id);
      const profile = { ...user.profile };
      for (const [field, given] of Object.entries(text(name) ? { [String(name)]: value } : peekFields(several))) {
        const known = PROFILE_TEXT.find((each) => each === field);
        if (known) profile[known] = String(given);
        else if (field === "status_expiration") profile[field] = Number(given);
        else if (field === "fields") profile[field] = withFields(profile[field], given);
        else throw new NotModelled(`the profile field ${field}`);
      }
      const changed = { ...user, real_name: profile.real_name, profile };
      state.users.set(id, changed);
      return { profile: view(context, changed).profile };
    },
  ],
};
