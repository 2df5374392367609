import { Sequence, type MockNow } from "@org/integration-core/testing";
import type {
  ChannelFields,
  FileFields,
  GroupFields,
  MessageFields,
  TeamFields,
  UserFields,
  ViewFields,
} from "./replies.js";

export const BOT_USER = "U0000000BOT";
export const BOT = "B0000000BOT";
export const APP = "A0000000APP";

export type Message = MessageFields & { readonly ts: string };

export interface Channel {
  readonly id: string;
  readonly fields: ChannelFields;
  readonly members: Set<string>;
  /** Oldest first, replies too. */
  readonly messages: Message[];
  readonly pins: WeakMap<Message, { readonly created: number; readonly created_by: string }>;
}

export interface File {
  readonly fields: FileFields;
  data?: Uint8Array;
  completed: boolean;
}

export interface Scheduled {
  readonly id: string;
  readonly channel: Channel;
  readonly post_at: number;
  readonly date_created: number;
  readonly message: MessageFields;
}

export interface Grant {
  readonly scopes?: readonly string[] | undefined;
  /** Makes it that user's token. */
  readonly user_id?: string | undefined;
}

export interface OAuthApp {
  readonly client_id?: string;
  readonly client_secret?: string;
  /** Once there are any, other codes are refused. */
  readonly codes?: readonly {
    readonly code: string;
    readonly user_id?: string;
    readonly scopes?: readonly string[];
    readonly user_scopes?: readonly string[];
    readonly redirect_uri?: string;
  }[];
}

export interface State {
  readonly sequence: Sequence;
  readonly urls: { readonly upload: string; readonly download: string };
  /** In microseconds. */
  lastTs: number;
  team: TeamFields & { id: string };
  readonly channels: Map<string, Channel>;
  readonly users: Map<string, UserFields>;
  readonly files: Map<string, File>;
  readonly groups: Map<string, GroupFields>;
  readonly views: Map<string, ViewFields>;
  /** Each user's home tab. */
  readonly homes: Map<string, string>;
  readonly scheduled: Map<string, Scheduled>;
  /** The messages that are still being streamed. */
  readonly streams: Set<Message>;
  /** Triggers and OAuth codes, which work once. */
  readonly spent: Set<string>;
  readonly tokens: Map<string, Grant>;
  /** From the OAuth exchange. Unlike seeded tokens, they do not shut others out. */
  readonly issued: Map<string, Grant>;
  /** The channel that each URL posts to. */
  readonly webhooks: Map<string, string>;
  oauth: OAuthApp;
}

export function newState(urls: State["urls"], now: MockNow | undefined): State {
  return {
    sequence: new Sequence(now),
    urls,
    lastTs: 0,
    team: { id: "T00000MOCK", name: "Mock", domain: "mock", email_domain: "", icon: { image_default: true } },
    channels: new Map(),
    users: new Map(),
    files: new Map(),
    groups: new Map(),
    views: new Map(),
    homes: new Map(),
    scheduled: new Map(),
    streams: new Set(),
    spent: new Set(),
    tokens: new Map(),
    issued: new Map(),
    webhooks: new Map(),
    oauth: {},
  };
}

export const teamUrl = ({ team }: State): string => team.url ?? `https://${team.domain}.slack.com/`;
export const newId = ({ sequence }: State, prefix: string): string =>
  `${prefix}M${String(sequence.nextId()).padStart(9, "0")}`;
export const newSeconds = ({ sequence }: State): number => Math.floor(sequence.nextTime().getTime() / 1000);

/** A ts is also an id, so it grows even when the clock stands still. */
export function newTs(state: State): string {
  state.lastTs = Math.max(state.lastTs + 1, state.sequence.nextTime().getTime() * 1000 + 100);
  return String(state.lastTs)
    .padStart(7, "0")
    .replace(/\d{6}$/, ".$&");
}

export function addChannel(state: State, id: string, members: Iterable<string>, fields: ChannelFields): Channel {
  const { is_im = false, is_mpim = false, name, creator = BOT_USER } = fields;
  const unset = { value: "", creator: "", last_set: 0 };
  const named: ChannelFields = {
    name_normalized: name,
    creator,
    is_channel: !is_mpim,
    is_group: false,
    is_mpim,
    is_private: false,
    is_general: name === "general",
    is_shared: false,
    is_ext_shared: false,
    is_pending_ext_shared: false,
    topic: unset,
    purpose: unset,
    previous_names: [],
  };
  const created = newSeconds(state);
  const common = {
    id,
    created,
    updated: created * 1000,
    is_im,
    is_archived: false,
    is_org_shared: false,
    context_team_id: state.team.id,
  };
  const channel = {
    id,
    fields: { ...common, ...(is_im ? { is_user_deleted: false, priority: 0 } : named), ...fields },
    members: new Set(members),
    messages: [],
    pins: new WeakMap(),
  };
  state.channels.set(id, channel);
  return channel;
}

/** Who a message is from. Only the app's own have its bot's fields. */
export function authorOf({ team }: State, user: string): MessageFields {
  if (user !== BOT_USER) return { user, team: team.id };
  const bot_profile = { id: BOT, app_id: APP, name: "bot", deleted: false, team_id: team.id };
  return { user, team: team.id, bot_id: BOT, app_id: APP, bot_profile };
}

export function addMessage(state: State, channel: Channel, fields: MessageFields): Message {
  const message = { type: "message", text: "", ...fields, ts: fields.ts ?? newTs(state) };
  const before = channel.messages.findLastIndex(({ ts }) => Number(ts) <= Number(message.ts));
  channel.messages.splice(before + 1, 0, message);
  return message;
}
