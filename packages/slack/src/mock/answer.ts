import { peekFields } from "@org/integration-core/adapter";
import { refuseMembers } from "@org/integration-core/testing";
import { NEEDS_NO_TOKEN } from "../request/check-input.js";
import { assistant } from "./assistant.js";
import { channels } from "./channels.js";
import { listOf, type Context, type Handlers } from "./context.js";
import { json, Refusal } from "./failures.js";
import { files, receiveBytes, sendBytes } from "./files.js";
import { history } from "./history.js";
import { members } from "./members.js";
import { messages } from "./messages.js";
import { oauth } from "./oauth.js";
import { pins } from "./pins.js";
import { reactions } from "./reactions.js";
import { DOWNLOAD, UPLOAD, WEBHOOK, type SlackRequest } from "./read-request.js";
import { REFUSED } from "./refused.js";
import { postDue, scheduled } from "./scheduled.js";
import { search } from "./search.js";
import { BOT_USER, type State } from "./state.js";
import { streams } from "./streams.js";
import { team } from "./team.js";
import { usergroups } from "./usergroups.js";
import { users } from "./users.js";
import { views } from "./views.js";
import { postToWebhook } from "./webhooks.js";

export const HANDLERS: Handlers = {
  ...assistant,
  ...channels,
  ...files,
  ...history,
  ...members,
  ...messages,
  ...oauth,
  ...pins,
  ...reactions,
  ...scheduled,
  ...search,
  ...streams,
  ...team,
  ...usergroups,
  ...users,
  ...views,
};

type Replied = (() => Promise<unknown>) | undefined;

function refusalOf({ state, token, scopes }: Context, accepted: readonly string[]): Refusal | undefined {
  if (!token) return new Refusal("not_authed");
  if (state.tokens.size > 0 && !state.tokens.has(token) && !state.issued.has(token)) return new Refusal("invalid_auth");
  if (!scopes || accepted.length === 0 || accepted.some((scope) => scopes.includes(scope))) return undefined;
  return new Refusal("missing_scope", { needed: accepted[0], provided: scopes.join(",") });
}

async function upload(context: Context, replied: Replied): Promise<Response> {
  if (!replied) return receiveBytes(context);
  await replied();
  return new Response("OK");
}

async function download(context: Context, replied: Replied): Promise<Response> {
  // Slack answers a bad token with its sign-in page, and not with an error.
  if (refusalOf(context, ["files:read"]))
    return new Response("<!DOCTYPE html><title>Sign in</title>", {
      headers: { "content-type": "text/html; charset=utf-8" },
    });
  if (!replied) return sendBytes(context);
  const data = await replied();
  return new Response(data instanceof Uint8Array ? Buffer.from(data) : String(data));
}

export async function answer(state: State, request: SlackRequest, replied: Replied): Promise<Response | undefined> {
  const { operation, input, token, client } = request;
  const { scopes, user_id = BOT_USER } = state.tokens.get(token ?? "") ?? state.issued.get(token ?? "") ?? {};
  const context = { state, input: { ...client, ...input }, token, scopes, actor: user_id };
  if (operation === UPLOAD) return upload(context, replied);
  if (operation === DOWNLOAD) return download(context, replied);
  if (operation === WEBHOOK)
    return replied ? new Response(String(await replied())) : postToWebhook(context, token ?? "");
  const entry: Handlers[keyof Handlers] = Object.hasOwn(HANDLERS, operation)
    ? Reflect.get(HANDLERS, operation)
    : undefined;
  const [accepted = "", handle] = entry ?? [];
  const refusal = NEEDS_NO_TOKEN.test(operation) ? undefined : refusalOf(context, listOf(accepted.split(" ")));
  if (refusal) return refusal.response;
  const headers = scopes && { "x-oauth-scopes": scopes.join(",") };
  if (replied) return json({ ok: true, ...peekFields(await replied()) }, 200, headers);
  if (!handle) return undefined;
  refuseMembers(input, Reflect.get(REFUSED, operation) ?? []);
  postDue(state);
  try {
    return json({ ok: true, ...handle(context) }, 200, headers);
  } catch (thrown) {
    if (thrown instanceof Refusal) return thrown.response;
    throw thrown;
  }
}
