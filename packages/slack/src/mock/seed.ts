import { withFields } from "@org/integration-core/testing";
import { newFile } from "./files.js";
import type {
  ChannelFields,
  FileFields,
  GroupFields,
  MessageFields,
  TeamFields,
  UserFields,
  ViewFields,
} from "./replies.js";
import { addChannel, addMessage, authorOf, BOT_USER, type Grant, type OAuthApp, type State } from "./state.js";
import { addGroup } from "./usergroups.js";
import { newUser } from "./users.js";

/** Any field of Slack's own object, and these. */
type With<Fields, Own> = Readonly<Omit<Fields, keyof Own> & Own>;

export interface SlackSeed {
  /** Once there are any, other tokens are refused. One without `scopes` may do everything. */
  readonly tokens?: readonly ({ readonly token: string } & Grant)[];
  readonly team?: TeamFields;
  readonly users?: readonly With<UserFields, { id: string; name: string; email?: string }>[];
  readonly channels?: readonly With<
    ChannelFields,
    {
      id: string;
      name: string;
      /** Whether the app has joined. Default true. */
      is_member?: boolean;
      members?: readonly string[];
      /** Oldest first. */
      messages?: readonly With<MessageFields, { text: string }>[];
    }
  >[];
  readonly files?: readonly With<FileFields, { id: string; name: string; content: string | Uint8Array }>[];
  readonly usergroups?: readonly With<GroupFields, { name: string }>[];
  /** Views that are already open, such as the one in an action's payload. */
  readonly views?: readonly With<ViewFields, { id: string }>[];
  readonly oauth?: OAuthApp;
  /** Incoming webhooks or `response_url`s, each with a channel's id. Once there are any, other URLs are refused. */
  readonly webhooks?: readonly { readonly url: string; readonly channel: string }[];
}

export function seed(state: State, given: SlackSeed): void {
  state.team = { ...withFields<TeamFields>(state.team, given.team), id: given.team?.id ?? state.team.id };
  state.oauth = { ...state.oauth, ...given.oauth };
  for (const { token, ...grant } of given.tokens ?? []) state.tokens.set(token, grant);
  for (const { email, ...fields } of given.users ?? []) {
    const user = withFields(newUser(state, fields.id, fields.name, fields.real_name), { profile: { email } });
    state.users.set(fields.id, withFields(user, fields));
  }
  for (const { is_member = true, members = [], messages = [], ...fields } of given.channels ?? []) {
    if (!fields.id || !fields.name) throw new TypeError("A seeded channel needs an id and a name.");
    const channel = addChannel(state, fields.id, is_member ? [BOT_USER, ...members] : members, fields);
    for (const message of messages)
      addMessage(state, channel, { ...authorOf(state, message.user ?? BOT_USER), ...message });
  }
  for (const { content, ...fields } of given.files ?? []) {
    const data = Buffer.from(content);
    const file = { ...newFile(state, fields.id, fields.name, fields.user ?? BOT_USER), size: data.length, ...fields };
    state.files.set(fields.id, { fields: file, data, completed: true });
  }
  for (const { url, channel } of given.webhooks ?? []) state.webhooks.set(new URL(url).href, channel);
  for (const group of given.usergroups ?? []) addGroup(state, BOT_USER, group);
  for (const view of given.views ?? []) state.views.set(view.id, { type: "modal", root_view_id: view.id, ...view });
}
