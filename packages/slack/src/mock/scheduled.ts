import { contentOf, destination, metadataOf, threadOf } from "./compose.js";
import { channelOf, paged, required, type Handlers } from "./context.js";
import { Refusal } from "./failures.js";
import { boundOf } from "./history.js";
import { addMessage, authorOf, newId, newSeconds, type State } from "./state.js";

const MAX_AHEAD_MS = 120 * 86_400_000;

const waitOf = ({ sequence }: State, postAt: number): number => postAt * 1000 - sequence.now(postAt * 1000);

/** Posts what is due. The mock has no timers, so this runs before each call. */
export function postDue(state: State): void {
  const due = [...state.scheduled.values()].filter(({ post_at }) => waitOf(state, post_at) <= 0);
  for (const { id, channel, message } of due.toSorted((a, b) => a.post_at - b.post_at)) {
    state.scheduled.delete(id);
    addMessage(state, channel, message);
  }
}

export const scheduled: Handlers = {
  "chat.scheduleMessage": [
    "chat:write",
    (context) => {
      const { state, actor } = context;
      const channel = destination(context);
      const post_at = Math.floor(Number(required(context, "post_at")));
      if (Number.isNaN(post_at)) throw new Refusal("invalid_time");
      if (waitOf(state, post_at) <= 0) throw new Refusal("time_in_past");
      if (waitOf(state, post_at) > MAX_AHEAD_MS) throw new Refusal("time_too_far");
      const message = {
        type: "message",
        ...authorOf(state, actor),
        ...contentOf(context),
        ...metadataOf(context),
        ...threadOf(context, channel),
      };
      const id = newId(state, "Q");
      state.scheduled.set(id, { id, channel, post_at, message, date_created: newSeconds(state) });
      return { scheduled_message_id: id, channel: channel.id, post_at, message };
    },
  ],
  "chat.scheduledMessages.list": [
    "",
    (context) => {
      const { state, input, actor } = context;
      const only = input.channel === undefined ? undefined : channelOf(context);
      const [oldest = 0, latest = Infinity] = [boundOf(context, "oldest"), boundOf(context, "latest")];
      const wanted = [...state.scheduled.values()]
        .filter(({ channel, message }) => message.user === actor && (only ?? channel) === channel)
        .filter(({ post_at }) => post_at * 1000 >= oldest && post_at * 1000 <= latest);
      const { page, response_metadata } = paged(context, wanted, ({ id }) => id);
      return {
        scheduled_messages: page.map(({ id, channel, post_at, date_created, message }) => ({
          id,
          channel_id: channel.id,
          post_at,
          date_created,
          text: message.text,
        })),
        response_metadata,
      };
    },
  ],
  "chat.deleteScheduledMessage": [
    "chat:write",
    (context) => {
      const { scheduled: all } = context.state;
      const id = String(required(context, "scheduled_message_id"));
      if (all.get(id)?.channel !== channelOf(context)) throw new Refusal("invalid_scheduled_message_id");
      all.delete(id);
      return {};
    },
  ],
};
