import { refuseMembers } from "@org/integration-core/testing";
import { contentOf, metadataOf, threadOf } from "./compose.js";
import type { Context } from "./context.js";
import { Refusal } from "./failures.js";
import { addMessage, authorOf, BOT_USER } from "./state.js";

// They act on the message that an interaction came from, which the mock never sent.
const ABOUT_AN_INTERACTION = ["replace_original", "delete_original"];

const refuse = (code: string, status: number): Response => new Response(code, { status });

/** Until a webhook is seeded, every URL takes messages and no channel shows them. */
export function postToWebhook(context: Context, url: string): Response {
  const { state, input } = context;
  const id = state.webhooks.get(url);
  if (id === undefined && state.webhooks.size > 0) return refuse("no_service", 404);
  const channel = state.channels.get(id ?? "");
  if (id !== undefined && !channel) return refuse("channel_not_found", 404);
  if (channel?.fields.is_archived) return refuse("channel_is_archived", 410);
  if (channel) refuseMembers(input, ABOUT_AN_INTERACTION);
  // A workflow's trigger takes any variables.
  if (input.delete_original || /\/(triggers|workflows)\//.test(url)) return new Response("ok");
  try {
    const fields = { ...contentOf(context), ...metadataOf(context) };
    if (channel && input.response_type !== "ephemeral") {
      const { bot_id } = authorOf(state, BOT_USER);
      addMessage(state, channel, { subtype: "bot_message", bot_id, ...fields, ...threadOf(context, channel) });
    }
    return new Response("ok");
  } catch (thrown) {
    if (thrown instanceof Refusal) return refuse(thrown.message, 400);
    throw thrown;
  }
}
