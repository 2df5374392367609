import {
  invalidInput,
  parseJson,
  peek,
  peekFields,
  peekText,
  type Input,
  type OncePlan,
  type Read,
} from "@org/integration-core/adapter";
import type { WebAPICallResult } from "@slack/web-api";
import type { SlackConnection } from "../request/connect.js";
import { plan } from "../request/plan.js";
import { recentMessages, type Get } from "./recent-messages.js";

const CHANNEL_ID = /^[CGD][A-Z0-9]+$/;
const EVENT_TYPE = "integration_once";
const MARK_FIELD = "integration_once";

/** The caller's own metadata keeps its type and payload. */
function withMark(given: unknown, mark: string): object {
  const metadata = typeof given === "string" ? parseJson(given) : (given ?? {});
  const payload = peek(metadata, "event_payload") ?? {};
  const isRecord = (value: unknown): boolean => typeof value === "object" && value !== null && !Array.isArray(value);
  if (!isRecord(metadata) || !isRecord(payload))
    throw invalidInput("metadata", "must be an object with an object as its event_payload, to carry the mark of once.");
  return {
    ...peekFields(metadata),
    event_type: peek(metadata, "event_type") ?? EVENT_TYPE,
    event_payload: { ...peekFields(payload), [MARK_FIELD]: mark },
  };
}

function isBy(message: unknown, identity: unknown): boolean {
  const bot = peekText(identity, "bot_id");
  // Under a name of its own, an app's message has no user.
  return bot ? peek(message, "bot_id") === bot : peek(message, "user") === peekText(identity, "user_id");
}

/** How to mark a message and find it again. */
export function messageOnce(input: Input, connection: SlackConnection): OncePlan<WebAPICallResult> {
  const { channel, token, metadata } = input;
  const thread = peekText(input, "thread_ts");
  if (typeof channel !== "string" || !CHANNEL_ID.test(channel))
    throw invalidInput(
      "channel",
      "must be a conversation's id to be used with once, since history takes no name. For a user, get it from conversations.open.",
    );
  if ((peekText(token) ?? connection.token)?.includes("xoxp-"))
    throw invalidInput("once", "needs a bot's token, since a user's cannot post metadata.");

  const getter =
    (read: Read): Get =>
    async (method, args) => {
      const request = plan(method, token === undefined ? args : { ...args, token }, connection);
      const { effect, scopes = [], credential, sockets } = request;
      return read({
        effect,
        scopes,
        credential,
        sockets,
        attempt: async (attempt) => ({
          data: await request.attempt(attempt),
          at: Date.parse(attempt.reply?.headers.get("date") ?? ""),
        }),
      });
    };
  const posted = (ts: unknown, message?: unknown): WebAPICallResult => {
    const reply = { ok: true, channel, ts, ...(message ? { message } : {}) };
    return reply;
  };

  return {
    target: JSON.stringify([connection.url, channel, thread ?? ""]),
    needs: "the app to be in the channel, and channels:history, groups:history, im:history or mpim:history",
    marked: (mark) => plan("chat.postMessage", { ...input, metadata: withMark(metadata, mark) }, connection),
    idOf: (value) => String(peek(value, "ts")),
    load: async (ts) => posted(ts),
    async find(mark, agoMs, read) {
      const get = getter(read);
      let identity: unknown;
      for await (const message of recentMessages(get, channel, thread, agoMs)) {
        if (peek(message, "metadata", "event_payload", MARK_FIELD) !== mark) continue;
        identity ??= (await get("auth.test", {})).data;
        if (isBy(message, identity)) return posted(peek(message, "ts"), message);
      }
      return undefined;
    },
  };
}
