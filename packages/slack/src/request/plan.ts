import { failureOf, peek, type Attempt, type Input, type Plan } from "@org/integration-core/adapter";
import type { WebAPICallResult } from "@slack/web-api";
import { checkInput } from "./check-input.js";
import type { SlackConnection } from "./connect.js";
import { effectOf } from "./effect.js";
import { Fields } from "./fields.js";
import { isPosting, scopesOf } from "./scopes.js";
import { targetOf } from "./target.js";

// Their replies can hold a credential, which must not rest in a cache.
const NEVER_CACHED = new Set(["apps.auth.external.get", "api.test"]);
const TRANSFERS = new Set(["admin.analytics.getFile", "files.getUploadURLExternal", "files.completeUploadExternal"]);

/** The credential of a call that brings a token. The client's own token is the same credential however it is given. */
export function credentialOf(token: string | undefined, connection: SlackConnection): string | undefined {
  return token === undefined || token === connection.token ? undefined : `${connection.credential} ${token}`;
}

/** The plan for any of Slack's methods. */
export function plan(method: string, input: Input, connection: SlackConnection): Plan<WebAPICallResult> {
  const token = checkInput(method, input, connection);
  const args = "token" in input ? { ...input, token } : input;
  const effect = effectOf(method);
  let fields: Fields | undefined;

  async function send(attempt: Attempt): Promise<WebAPICallResult> {
    fields ??= new Fields(args);
    if (!fields.isRead) await fields.read(attempt, input);
    let result: WebAPICallResult | undefined;
    try {
      result = await connection.transport.call(attempt, method, fields.values);
    } catch (thrown) {
      // The SDK wraps what went wrong before a reply.
      if (!attempt.reply) throw peek(thrown, "cause") ?? thrown;
    }
    // An analytics export is the one reply without `ok`: the SDK unpacks it from gzip.
    if (result?.ok === true || (result && method.startsWith("admin.analytics.") && "file_data" in result))
      return result;
    throw attempt.fail(attempt.reply ? attempt.classify(attempt.reply) : failureOf(result));
  }

  return {
    effect,
    scopes: scopesOf(method, args),
    inOrder: isPosting(method),
    isTransfer: TRANSFERS.has(method),
    sockets: connection.sockets,
    target: targetOf(method, args),
    credential: credentialOf(token, connection),
    cache: effect === "read" && !NEVER_CACHED.has(method) ? { key: args } : undefined,
    attempt: send,
  };
}
