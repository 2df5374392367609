import { peek, peekText } from "@org/integration-core/adapter";
import { active, allows, channelOf, invalid, isVisible, joined, required, text, type Context } from "./context.js";
import { Refusal } from "./failures.js";
import { directWith } from "./members.js";
import type { MessageFields } from "./replies.js";
import { authorOf, BOT_USER, type Channel } from "./state.js";
import { userWithId } from "./users.js";

const MAX_BLOCKS = 50;
const MAX_TEXT_LENGTH = 40_000;

/** Posting also takes a channel's name, or a user's id for a direct message. */
export function destination(context: Context): Channel {
  const { state, scopes } = context;
  const given = String(required(context, "channel"));
  if (userWithId(state, given)) return directWith(context, [given]);
  const named = [...state.channels.values()].find(
    (channel) => isVisible(context, channel) && channel.fields.name === given.replace(/^#/, ""),
  );
  const channel = active(named ?? channelOf(context));
  return scopes?.includes("chat:write.public") ? channel : joined(context, channel);
}

export function checkBlocks(blocks: unknown, most = MAX_BLOCKS, error = "invalid_blocks"): void {
  const isValid = Array.isArray(blocks) && blocks.length <= most && blocks.every((block) => peek(block, "type"));
  if (blocks !== undefined && !isValid)
    throw invalid(`must be at most ${most} blocks, each with a type [json-pointer:/blocks]`, error);
}

/** Turns the names of channels, groups and broadcasts into links, if asked to. */
function linked({ state, input: { link_names, parse } }: Context, words: string): string {
  if (!link_names && parse !== "full") return words;
  return words.replace(/(?<=^|\s)([@#])([\w-]+)/g, (whole, mark: string, name: string) => {
    if (/^@(here|channel|everyone)$/.test(whole)) return `<!${name}>`;
    const group = [...state.groups.values()].find(({ handle }) => mark === "@" && handle === name);
    if (group) return `<!subteam^${group.id}|@${name}>`;
    const channel = [...state.channels.values()].find(({ fields }) => mark === "#" && fields.name === name);
    return channel ? `<#${channel.id}|${name}>` : whole;
  });
}

export function contentOf(context: Context): MessageFields {
  const { blocks, attachments, markdown_text } = context.input;
  const plain = text(context.input.text);
  if (markdown_text && (plain || blocks)) throw new Refusal("markdown_text_conflict");
  const words = plain ?? text(markdown_text) ?? "";
  checkBlocks(blocks);
  if (!words && !blocks && !attachments) throw new Refusal("no_text");
  return {
    text: linked(context, words.slice(0, MAX_TEXT_LENGTH)),
    ...(blocks !== undefined && { blocks }),
    ...(attachments !== undefined && { attachments }),
  };
}

/** An empty object removes it. */
export function metadataOf({ input: { metadata } }: Context): Pick<MessageFields, "metadata"> {
  if (metadata === undefined) return {};
  if (typeof metadata !== "object") throw new Refusal("invalid_metadata_format");
  const [event_type, event_payload] = [peekText(metadata, "event_type"), peek(metadata, "event_payload")];
  if (Boolean(event_type) !== Boolean(event_payload)) throw new Refusal("invalid_metadata_schema");
  return { metadata: event_type ? { event_type, event_payload } : undefined };
}

/** Under a name or icon of its own, an app's message is from no user. */
export function senderOf(context: Context): MessageFields {
  const { state, input, actor } = context;
  const [username, emoji, image_48] = [text(input.username), text(input.icon_emoji), text(input.icon_url)];
  const author = authorOf(state, actor);
  const isCustom = (username ?? emoji ?? image_48) && actor === BOT_USER && allows(context, "chat:write.customize");
  if (!isCustom) return author;
  const icons = (emoji ?? image_48) ? { emoji, image_48 } : undefined;
  return { subtype: "bot_message", bot_id: author.bot_id, app_id: author.app_id, username: username ?? "bot", icons };
}

/** A reply to a reply joins the thread. An unknown parent gives a plain message, as in Slack. */
export function threadOf({ input: { thread_ts, reply_broadcast } }: Context, channel: Channel): MessageFields {
  const parent = channel.messages.find(({ ts }) => ts === thread_ts);
  if (!parent) return {};
  const root = channel.messages.find(({ ts }) => ts === parent.thread_ts) ?? parent;
  return {
    thread_ts: root.ts,
    parent_user_id: root.user,
    ...(reply_broadcast === true && { subtype: "thread_broadcast" }),
  };
}
