import {
  classifyStatus,
  parseJson,
  peek,
  peekList,
  peekText,
  peekWords,
  retryAfterMs,
  type Failure,
  type Reply,
} from "@org/integration-core/adapter";
import { verdictOf } from "./codes.js";

const FIXES: Readonly<Record<string, string>> = {
  not_in_channel: "Invite the app to the channel.",
  missing_scope: "Add the scope to the app and reinstall it.",
  token_expired: "Refresh the token.",
  channel_not_found: "Pass the channel's id; a private channel must have the app as a member.",
};

const NOT_A_MEMBER: Failure = {
  kind: "Conflict",
  code: "not_in_channel",
  message: "the caller was not in the channel.",
};

function problemsIn(body: unknown): { field?: string; message: string }[] {
  return [...peekList(body, "response_metadata", "messages"), ...peekList(body, "errors")]
    .slice(0, 100)
    .flatMap((item) => {
      const text = peekWords(item) ?? peekWords(item, "message");
      if (!text || text.startsWith("[WARN]")) return [];
      const field = /\[json-pointer:([^[\]]+)\]/.exec(text)?.[1] ?? peekText(item, "pointer");
      return [{ ...(field && { field }), message: text.replace(/^\[ERROR\]|\[json-pointer:[^[\]]*\]/g, "").trim() }];
    });
}

// `api.test` and some proxies echo the request under such names.
const NOT_A_DETAIL =
  /^(ok|error|needed|args|arguments|params|request|headers|body|form|query|text|blocks|attachments)$|token|secret|password|authorization|cookie/i;
const MAX_DETAILS = 50;

/** Whatever else the reply says, such as `arg`, `detail` or `rejected_users`. */
function detailsOf(body: unknown): Record<string, unknown> {
  const names = Object.keys(Object(body))
    .slice(0, MAX_DETAILS)
    .filter((name) => !NOT_A_DETAIL.test(name));
  // Core keeps `data` for partial results, and leaves an echo of the request in it.
  return Object.fromEntries(names.map((name) => [name === "data" ? "reply_data" : name, peek(body, name)]));
}

/** Reads a reply that is not a success. Slack reports most failures in a 200. */
export function classify(reply: Reply): Failure {
  return classifyBody(reply, parseJson(reply.body), verdictOf);
}

/** `classify` for a body that is already parsed, by the given codes. */
export function classifyBody(reply: Reply, body: unknown, verdictFor: typeof verdictOf): Failure {
  const base = classifyStatus(reply);
  const code = peek(body, "ok") === true ? undefined : peekWords(body, "error");
  // `conversations.leave` says so with a flag and no code.
  if (code === undefined) return peek(body, "not_in_channel") === true ? NOT_A_MEMBER : base;

  const byCode = verdictFor(code);
  // A throttle or an outage in the status outranks any code but a throttle's.
  const statusWins = base.kind === "RateLimited" || (base.kind === "Unavailable" && byCode?.kind !== "RateLimited");
  const verdict = (statusWins ? undefined : byCode) ?? { kind: base.kind, outcome: base.outcome };
  const problems = problemsIn(body);
  const needed = peekWords(body, "needed");
  const said = [
    `Slack answered ${code}.`,
    needed && `It needs ${needed}.`,
    peekWords(body, "detail"),
    ...problems.slice(0, 3).map(({ message }) => `${message}.`),
    Object.hasOwn(FIXES, code) && FIXES[code],
  ];
  return {
    ...verdict,
    code,
    message: said.filter(Boolean).join(" "),
    retryAfterMs: verdict.kind === "RateLimited" || verdict.kind === "Unavailable" ? retryAfterMs(reply) : undefined,
    needed: needed?.match(/[^\s,]+/g) ?? undefined,
    problems,
    details: detailsOf(body),
  };
}
