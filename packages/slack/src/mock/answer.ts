import { peekFields } from "@org/integration-core/adapter";
import { NEEDS_NO_TOKEN } from "../request/check-input.js";
import { channels } from "./channels.js";
import type { Handlers } from "./context.js";
import { json, Refusal } from "./failures.js";
import { files, receiveBytes } from "./files.js";
import { messages } from "./messages.js";
import { UPLOAD, type SlackRequest } from "./read-request.js";
import type { State } from "./state.js";
import { users } from "./users.js";

const HANDLERS: Handlers = { ...users, ...channels, ...messages, ...files };

function admit(state: State, { operation, token }: SlackRequest, accepted: readonly string[]): void {
  if (NEEDS_NO_TOKEN.test(operation)) return;
  if (!token) throw new Refusal("not_authed");
  if (state.tokens.size > 0 && !state.tokens.has(token)) throw new Refusal("invalid_auth");
  const scopes = state.tokens.get(token);
  if (scopes && accepted.length > 0 && !accepted.some((scope) => scopes.includes(scope))) {
    throw new Refusal("missing_scope", { needed: accepted[0], provided: scopes.join(",") });
  }
}

export async function answer(
  state: State,
  request: SlackRequest,
  replied: (() => Promise<unknown>) | undefined,
): Promise<Response | undefined> {
  const { operation, input } = request;
  if (operation === UPLOAD) return replied ? (await replied(), new Response("OK")) : receiveBytes({ state, input });
  const [scopes = "", handle] = (Object.hasOwn(HANDLERS, operation) && HANDLERS[operation]) || [];
  try {
    admit(state, request, scopes.split(" ").filter(Boolean));
    if (replied) return json({ ok: true, ...peekFields(await replied()) });
    return handle && json({ ok: true, ...handle({ state, input }) });
  } catch (thrown) {
    if (thrown instanceof Refusal) return thrown.response;
    throw thrown;
  }
}
