import { NotModelled } from "@org/integration-core/testing";
import { isVisible, text, type Context, type Handlers } from "./context.js";
import { found, Refusal } from "./failures.js";
import { permalinkOf } from "./history.js";
import type { Channel, Message } from "./state.js";
import { userWithId } from "./users.js";

const MAX_COUNT = 100;

type Test = (channel: Channel, message: Message) => boolean;

function testOf({ state, actor }: Context, term: string): Test {
  const [, modifier, given = ""] = /^([a-z]+):(?!\/\/)(.+)/.exec(term) ?? [];
  // A name may be written bare, with its mark, or as a link.
  const name = given.replace(/^<?[@#]?/, "").split(/[|>]/)[0];
  if (modifier === "in") return ({ id, fields }) => name === id || name === fields.name;
  if (modifier === "from")
    return (_channel, { user }) => user === (name === "me" ? actor : name) || userWithId(state, user)?.name === name;
  if (modifier) throw new NotModelled(`the modifier ${modifier}:`);
  const words = term.replace(/^"|["*]$/g, "").toLowerCase();
  return (_channel, message) => (message.text ?? "").toLowerCase().includes(words);
}

export const search: Handlers = {
  "search.messages": [
    "search:read",
    (context) => {
      const { state, input, token } = context;
      if (token?.startsWith("xoxb-")) throw new Refusal("not_allowed_token_type");
      const query = found(text(input.query), "no_query");
      const tests = [...query.matchAll(/(-?)("[^"]*"|\S+)/g)].map(([, not, term = ""]) => ({
        wanted: !not,
        test: testOf(context, term),
      }));
      const oldestFirst = [...state.channels.values()]
        .filter((channel) => isVisible(context, channel))
        .flatMap((channel) => channel.messages.map((message) => ({ channel, message })))
        .filter(({ channel, message }) => tests.every(({ wanted, test }) => test(channel, message) === wanted))
        .toSorted((a, b) => Number(a.message.ts) - Number(b.message.ts));
      const all = input.sort_dir === "asc" ? oldestFirst : oldestFirst.toReversed();
      const [count, page] = [Math.min(MAX_COUNT, Number(input.count) || 20), Math.max(1, Number(input.page) || 1)];
      const [total, pages, skipped] = [all.length, Math.ceil(all.length / count), (page - 1) * count];
      const matches = all.slice(skipped, skipped + count).map(({ channel, message }) => {
        const { id, name, is_private, is_im, is_mpim, is_channel } = channel.fields;
        const { type, user, ts, blocks, attachments } = message;
        return {
          type,
          user,
          ts,
          blocks,
          attachments,
          text: message.text,
          username: message.username ?? userWithId(state, user)?.name,
          team: state.team.id,
          channel: { id, name, is_private, is_im, is_mpim, is_channel },
          permalink: permalinkOf(state, channel, message),
        };
      });
      const pagination = {
        total_count: total,
        page,
        per_page: count,
        page_count: pages,
        first: skipped + 1,
        last: skipped + matches.length,
      };
      return { query, messages: { total, matches, pagination, paging: { count, total, page, pages } } };
    },
  ],
};
