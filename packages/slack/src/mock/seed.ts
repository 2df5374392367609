import { addChannel, addMessage, BOT_USER, type State } from "./state.js";

export interface SlackSeed {
  /** Once there are any, other tokens are refused. One without `scopes` may do everything. */
  readonly tokens?: readonly { readonly token: string; readonly scopes?: readonly string[] }[];
  readonly users?: readonly {
    readonly id: string;
    readonly name: string;
    readonly real_name?: string;
    readonly email?: string;
  }[];
  readonly channels?: readonly {
    readonly id: string;
    readonly name: string;
    readonly is_private?: boolean;
    readonly is_archived?: boolean;
    /** Whether the app has joined. Default true. */
    readonly is_member?: boolean;
    readonly members?: readonly string[];
    /** Oldest first. */
    readonly messages?: readonly { readonly text: string; readonly user?: string }[];
  }[];
}

export function seed(state: State, given: SlackSeed): void {
  for (const { token, scopes } of given.tokens ?? []) state.tokens.set(token, scopes);
  for (const { id, name, real_name = name, email } of given.users ?? [])
    state.users.set(id, { id, name, real_name, email });
  for (const { is_member = true, members = [], messages = [], ...fields } of given.channels ?? []) {
    if (!fields.id || !fields.name) throw new TypeError("A seeded channel needs an id and a name.");
    const channel = addChannel(state, { ...fields, members: new Set(is_member ? [BOT_USER, ...members] : members) });
    for (const message of messages) addMessage(state, channel, message);
  }
}
