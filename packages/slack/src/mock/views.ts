import { peek, peekList, peekText } from "@org/integration-core/adapter";
import { checkBlocks } from "./compose.js";
import { invalid, required, text, type Context, type Handlers } from "./context.js";
import { found, Refusal } from "./failures.js";
import type { ViewFields } from "./replies.js";
import { APP, BOT, newId, newSeconds, type State } from "./state.js";
import { userOf } from "./users.js";

const MAX_BLOCKS = 100;
const MAX_LABEL_LENGTH = 24;
const MAX_METADATA_LENGTH = 3000;
const MAX_STACK = 3;

function labelOf(view: unknown, field: string): ViewFields["title"] {
  const label = peekText(view, field, "text");
  if (label === undefined) return undefined;
  if (label.length > MAX_LABEL_LENGTH)
    throw invalid(`must be less than 25 characters [json-pointer:/view/${field}/text]`);
  return { type: "plain_text", text: label, emoji: peek(view, field, "emoji") !== false };
}

/** The fields that the caller's view sets. */
function contentOf(context: Context, type: string | undefined): ViewFields {
  const view = required(context, "view");
  const blocks = peek(view, "blocks") ?? null;
  const [title, submit, close] = ["title", "submit", "close"].map((field) => labelOf(view, field));
  const private_metadata = peekText(view, "private_metadata") ?? "";
  if (peekText(view, "type") !== type) throw invalid(`must be "${type}" [json-pointer:/view/type]`);
  checkBlocks(blocks, MAX_BLOCKS, "invalid_arguments");
  const hasInput = peekList(blocks).some((block) => peekText(block, "type") === "input");
  if (type === "modal" && !title) throw invalid("missing required field: title [json-pointer:/view]");
  if (type === "modal" && hasInput && !submit)
    throw invalid("must define `submit` to use an input block in modals [json-pointer:/view]");
  if (private_metadata.length > MAX_METADATA_LENGTH)
    throw invalid("must be less than 3001 characters [json-pointer:/view/private_metadata]");
  return {
    type,
    blocks,
    title,
    submit,
    close,
    private_metadata,
    callback_id: peekText(view, "callback_id") ?? "",
    external_id: peekText(view, "external_id") ?? "",
    clear_on_close: peek(view, "clear_on_close") === true,
    notify_on_close: peek(view, "notify_on_close") === true,
  };
}

/** Stores a new view, or a new state of `before`. */
function save(context: Context, content: ViewFields, before: ViewFields = {}): ViewFields {
  const { state, input } = context;
  const { id = newId(state, "V") } = before;
  const isTaken = [...state.views.values()].some(
    (other) => other.id !== id && other.external_id === content.external_id,
  );
  if (content.external_id && isTaken) throw new Refusal("duplicate_external_id");
  if (text(input.hash) && before.hash && input.hash !== before.hash) throw new Refusal("hash_conflict");
  const team = state.team.id;
  const owner = { team_id: team, app_installed_team_id: team, app_id: APP, bot_id: BOT };
  const view = {
    id,
    ...owner,
    root_view_id: id,
    state: { values: {} },
    ...before,
    ...content,
    hash: `${newSeconds(state)}.${newId(state, "")}`,
  };
  state.views.set(id, view);
  return view;
}

function spendTrigger({ state, input: { trigger_id, interactivity_pointer } }: Context): void {
  const trigger = `trigger ${found(text(trigger_id) ?? text(interactivity_pointer), "invalid_trigger_id")}`;
  if (state.spent.has(trigger)) throw new Refusal("exchanged_trigger_id");
  state.spent.add(trigger);
}

const modals = ({ views: all }: State): ViewFields[] => [...all.values()].filter(({ type }) => type === "modal");

export const views: Handlers = {
  "views.open": [
    "",
    (context) => {
      const content = contentOf(context, "modal");
      spendTrigger(context);
      return { view: save(context, content) };
    },
  ],
  "views.push": [
    "",
    (context) => {
      const content = contentOf(context, "modal");
      const { id, root_view_id } = found(modals(context.state).at(-1), "not_found");
      const stack = modals(context.state).filter((view) => view.root_view_id === root_view_id);
      if (stack.length >= MAX_STACK) throw new Refusal("push_limit_reached");
      spendTrigger(context);
      return { view: save(context, content, { root_view_id, previous_view_id: id }) };
    },
  ],
  "views.update": [
    "",
    (context) => {
      const { view_id, external_id } = context.input;
      const isNamed = (view: ViewFields): boolean =>
        view_id ? view.id === view_id : view.external_id === text(external_id);
      const before = found([...context.state.views.values()].find(isNamed), "not_found");
      return { view: save(context, contentOf(context, before.type), before) };
    },
  ],
  "views.publish": [
    "",
    (context) => {
      const { state } = context;
      const { id: user = "" } = userOf(context, required(context, "user_id"));
      const view = save(context, contentOf(context, "home"), state.views.get(state.homes.get(user) ?? ""));
      state.homes.set(user, view.id ?? "");
      return { view };
    },
  ],
};
