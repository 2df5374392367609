import { pageOf } from "@org/integration-core/testing";
import { found, Refusal } from "./failures.js";
import { BOT_USER, type Channel, type State } from "./state.js";

export interface Context {
  readonly state: State;
  readonly input: Record<string, unknown>;
}

/** Each has the scopes of which a token needs one, and gives the reply without its `ok`. */
export type Handlers = Readonly<Record<string, readonly [scopes: string, handle: (context: Context) => object]>>;

export const text = (value: unknown): string | undefined =>
  typeof value === "string" && value !== "" ? value : undefined;

export function required({ input }: Context, field: string): unknown {
  if (input[field] !== undefined && input[field] !== "") return input[field];
  throw new Refusal("invalid_arguments", {
    response_metadata: { messages: [`[ERROR] missing required field: ${field}`] },
  });
}

/** A private channel is hidden from an app that is not in it. */
export const isVisible = (channel: Channel): boolean => !channel.is_private || channel.members.has(BOT_USER);

export function channelOf(context: Context, id: unknown = required(context, "channel")): Channel {
  const channel = context.state.channels.get(String(id));
  return found(channel && isVisible(channel) ? channel : undefined, "channel_not_found");
}

export function joined(channel: Channel): Channel {
  if (!channel.members.has(BOT_USER)) throw new Refusal("not_in_channel");
  return channel;
}

export function active(channel: Channel): Channel {
  if (channel.is_archived) throw new Refusal("is_archived");
  return channel;
}

/** The page that was asked for, under `name`. A cursor names the next item, so a new message does not shift it. */
export function paged<T>(
  { input }: Context,
  name: string,
  items: readonly T[],
  idOf: (item: T) => string,
  view: (item: T) => unknown,
): object {
  const cursorOf = (item: T): string => Buffer.from(`next:${idOf(item)}`).toString("base64");
  const start = text(input.cursor) ? items.findIndex((item) => cursorOf(item) === input.cursor) : 0;
  if (start < 0) throw new Refusal("invalid_cursor");
  const { page, next } = pageOf(items, start, Math.min(1000, Math.max(0, Number(input.limit)) || 100));
  const following = next === undefined ? undefined : items[next];
  return {
    [name]: page.map(view),
    has_more: following !== undefined,
    response_metadata: { next_cursor: following === undefined ? "" : cursorOf(following) },
  };
}
