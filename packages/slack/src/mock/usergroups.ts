import { withFields } from "@org/integration-core/testing";
import { listOf, required, text, type Context, type Handlers } from "./context.js";
import { found, Refusal } from "./failures.js";
import type { GroupFields } from "./replies.js";
import { newId, newSeconds, type State } from "./state.js";
import { userWithId } from "./users.js";

const WRITE = "usergroups:write";

export function addGroup(state: State, by: string, fields: GroupFields): GroupFields {
  const { id = newId(state, "S") } = fields;
  const at = newSeconds(state);
  const whole: GroupFields = {
    id,
    team_id: state.team.id,
    is_usergroup: true,
    is_external: false,
    description: "",
    handle: "",
    date_create: at,
    date_update: at,
    date_delete: 0,
    created_by: by,
    updated_by: by,
    prefs: { channels: [], groups: [] },
    users: [],
  };
  const group = withFields(whole, fields);
  state.groups.set(id, group);
  return group;
}

const groupOf = (context: Context): GroupFields =>
  found(context.state.groups.get(String(required(context, "usergroup"))), "no_such_subteam");

const view = ({ input }: Context, group: GroupFields): GroupFields => ({
  ...group,
  user_count: input.include_count ? group.users?.length : undefined,
});

/** The fields that the request gives, if no other group has its name or handle. */
function described({ state, input }: Context, own?: GroupFields): GroupFields {
  const [name, handle] = [text(input.name), text(input.handle)];
  const others = [...state.groups.values()].filter((group) => group !== own);
  if (name && others.some((group) => group.name === name)) throw new Refusal("name_already_exists");
  if (handle && others.some((group) => group.handle === handle)) throw new Refusal("handle_already_exists");
  const prefs = input.channels === undefined ? undefined : { channels: listOf(input.channels) };
  return { name, handle, description: text(input.description), prefs };
}

function change(context: Context, fields: GroupFields): { usergroup: GroupFields } {
  const group = groupOf(context);
  Object.assign(
    group,
    withFields(group, { ...fields, date_update: newSeconds(context.state), updated_by: context.actor }),
  );
  return { usergroup: view(context, group) };
}

export const usergroups: Handlers = {
  "usergroups.create": [
    WRITE,
    (context) => {
      required(context, "name");
      return { usergroup: view(context, addGroup(context.state, context.actor, described(context))) };
    },
  ],
  "usergroups.update": [WRITE, (context) => change(context, described(context, groupOf(context)))],
  "usergroups.disable": [WRITE, (context) => change(context, { date_delete: newSeconds(context.state) })],
  "usergroups.enable": [WRITE, (context) => change(context, { date_delete: 0 })],
  "usergroups.list": [
    "usergroups:read",
    (context) => {
      const { include_disabled, include_users } = context.input;
      const shown = [...context.state.groups.values()].filter(({ date_delete }) => include_disabled || !date_delete);
      return {
        usergroups: shown.map((group) => ({ ...view(context, group), users: include_users ? group.users : undefined })),
      };
    },
  ],
  "usergroups.users.list": [
    "usergroups:read",
    (context) => {
      const { include_disabled } = context.input;
      const { users, date_delete } = groupOf(context);
      if (date_delete && !include_disabled) throw new Refusal("no_such_subteam");
      return { users };
    },
  ],
  "usergroups.users.update": [
    WRITE,
    (context) => {
      const users = listOf(context.input.users);
      if (users.length === 0) throw new Refusal("no_users_provided");
      if (!users.every((id) => userWithId(context.state, id))) throw new Refusal("invalid_users");
      return change(context, { users: [...new Set(users)] });
    },
  ],
};
