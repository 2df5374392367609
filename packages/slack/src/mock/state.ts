import { Sequence } from "@org/integration-core/testing";

export const BOT_USER = "U0000000BOT";
export const TEAM = "T00000MOCK";

export interface Message {
  readonly ts: string;
  readonly user: string;
  text: string;
  thread_ts?: string;
  subtype?: string;
  blocks?: unknown;
  attachments?: unknown;
  files?: object[];
  edited?: { user: string; ts: string };
  reactions?: { name: string; users: string[]; count: number }[];
}

export interface Channel {
  readonly id: string;
  readonly name: string;
  readonly created: number;
  readonly is_private: boolean;
  readonly is_im: boolean;
  is_archived: boolean;
  readonly members: Set<string>;
  /** Oldest first, replies too. */
  readonly messages: Message[];
}

export interface User {
  readonly id: string;
  readonly name: string;
  readonly real_name: string;
  readonly email: string | undefined;
}

export interface File {
  readonly id: string;
  readonly name: string;
  title: string;
  data?: Uint8Array;
  completed: boolean;
}

export interface State {
  readonly sequence: Sequence;
  readonly uploadUrl: string;
  readonly channels: Map<string, Channel>;
  readonly users: Map<string, User>;
  readonly files: Map<string, File>;
  readonly tokens: Map<string, readonly string[] | undefined>;
}

export function newState(uploadUrl: string): State {
  return {
    sequence: new Sequence(),
    uploadUrl,
    channels: new Map(),
    users: new Map(),
    files: new Map(),
    tokens: new Map(),
  };
}

export const newId = ({ sequence }: State, prefix: string): string =>
  `${prefix}M${String(sequence.nextId()).padStart(9, "0")}`;
export const newTs = ({ sequence }: State): string => `${sequence.nextTime().getTime() / 1000}.000100`;

export function addChannel(state: State, fields: Pick<Channel, "id" | "name"> & Partial<Channel>): Channel {
  const channel = {
    created: Number.parseInt(newTs(state), 10),
    is_private: false,
    is_im: false,
    is_archived: false,
    members: new Set([BOT_USER]),
    messages: [],
    ...fields,
  };
  state.channels.set(channel.id, channel);
  return channel;
}

export function addMessage(state: State, channel: Channel, fields: Pick<Message, "text"> & Partial<Message>): Message {
  const message = { user: BOT_USER, ts: newTs(state), ...fields };
  channel.messages.push(message);
  return message;
}
