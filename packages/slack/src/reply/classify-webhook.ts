import { codeTable, parseJson, peek, type Failure, type Reply } from "@org/integration-core/adapter";
import { classifyBody } from "./classify.js";
import { verdictOf } from "./codes.js";

const PLAIN_CODE = /^[a-z_]{2,80}$/;

/** The codes that only a webhook gives, or whose status misleads. */
const webhookVerdictOf = codeTable([
  // The URL is the credential, and it was revoked or never right.
  [{ kind: "Unauthenticated" }, "no_service no_service_id no_team team_disabled no_active_hooks"],
  // A response_url lasts 30 minutes, or five messages.
  [{ kind: "NotFound" }, "expired_url used_url"],
  [{ kind: "Forbidden" }, "action_prohibited"],
]);

/** A webhook answers with a bare word, and a `response_url` sometimes as the Web API does. */
function bodyOf(reply: Reply): unknown {
  const text = reply.body.trim();
  if (!PLAIN_CODE.test(text)) return parseJson(text);
  return text === "ok" ? { ok: true } : { ok: false, error: text };
}

export const wasAccepted = (reply: Reply): boolean => reply.status < 300 && peek(bodyOf(reply), "ok") === true;

export function classifyWebhook(reply: Reply): Failure {
  return classifyBody(reply, bodyOf(reply), (code) => webhookVerdictOf(code) ?? verdictOf(code));
}
