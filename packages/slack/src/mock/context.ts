import { NotModelled, pageOf } from "@org/integration-core/testing";
import type { SlackOperations } from "../client.js";
import { found, Refusal } from "./failures.js";
import type { ReplyOf } from "./replies.js";
import type { Channel, Message, State } from "./state.js";

export interface Context {
  readonly state: State;
  readonly input: Record<string, unknown>;
  readonly token: string | undefined;
  /** The user whom the token acts as. */
  readonly actor: string;
  /** `undefined` if the token may do everything. */
  readonly scopes: readonly string[] | undefined;
}

/** Each has the scopes of which a token needs one, and gives the reply without its `ok`. */
export type Handlers = {
  readonly [Name in keyof SlackOperations]?: readonly [scopes: string, handle: (context: Context) => ReplyOf<Name>];
};

export const text = (value: unknown): string | undefined =>
  typeof value === "string" && value !== "" ? value : undefined;

/** Slack takes a list as an array or with commas. */
export const listOf = (value: unknown): string[] =>
  (Array.isArray(value) ? value.map(String) : (text(value)?.split(",") ?? []))
    .map((each) => each.trim())
    .filter(Boolean);

export const invalid = (problem: string, error = "invalid_arguments"): Refusal =>
  new Refusal(error, { response_metadata: { messages: [`[ERROR] ${problem}`] } });

export function required({ input }: Context, field: string): unknown {
  if (input[field] !== undefined && input[field] !== "") return input[field];
  throw invalid(`missing required field: ${field}`);
}

export const allows = ({ scopes }: Context, scope: string): boolean => scopes?.includes(scope) ?? true;

export function checkTeam({ state }: Context, id: unknown): void {
  if (id !== undefined && id !== state.team.id) throw new NotModelled("another workspace");
}

/** A private channel is hidden from whoever is not in it. */
export const isVisible = ({ actor }: Context, { fields, members }: Channel): boolean =>
  !(fields.is_private || fields.is_im) || members.has(actor);

export function channelOf(context: Context, id: unknown = required(context, "channel")): Channel {
  const channel = context.state.channels.get(String(id));
  return found(channel && isVisible(context, channel) ? channel : undefined, "channel_not_found");
}

export function joined({ actor }: Context, channel: Channel): Channel {
  if (!channel.members.has(actor)) throw new Refusal("not_in_channel");
  return channel;
}

export function active(channel: Channel): Channel {
  if (channel.fields.is_archived) throw new Refusal("is_archived");
  return channel;
}

export const messageAt = (channel: Channel, ts: unknown, error = "message_not_found"): Message =>
  found(
    channel.messages.find((message) => message.ts === ts),
    error,
  );

/** The page that was asked for. A cursor names the next item, so a new message does not shift it. */
export function paged<T>(
  { input }: Context,
  items: readonly T[],
  idOf: (item: T) => string | undefined,
  defaultLimit = 100,
): { page: T[]; response_metadata: { next_cursor: string } } {
  const cursorOf = (item: T): string => Buffer.from(`next:${idOf(item)}`).toString("base64");
  const start = text(input.cursor) ? items.findIndex((item) => cursorOf(item) === input.cursor) : 0;
  if (start < 0) throw new Refusal("invalid_cursor");
  const { page, next } = pageOf(items, start, Math.min(1000, Math.max(0, Number(input.limit)) || defaultLimit));
  const following = next === undefined ? undefined : items[next];
  return { page, response_metadata: { next_cursor: following === undefined ? "" : cursorOf(following) } };
}
