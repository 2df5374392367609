import { html, json, type Answer } from "@org/fault-server";
import { expect, test } from "vitest";
import { MESSAGE, start } from "../test-support/start.js";

const no = (error: string, extra = {}, status = 200, headers = {}) =>
  json({ ok: false, error, ...extra }, status, { "x-slack-req-id": "R1", ...headers });
const [refused, unknown] = [{ outcome: "not-applied" }, { outcome: "unknown" }];

test.each<[Answer, string, object]>([
  [
    no("ratelimited", {}, 429, { "retry-after": "30" }),
    "RateLimited",
    { retryAfterMs: 30_000, requestId: "R1", code: "ratelimited", ...refused },
  ],
  [
    no("x", {}, 429, { "retry-after": "Wed, 01 Jan 2031 00:00:09 GMT", date: "Wed, 01 Jan 2031 00:00:00 GMT" }),
    "RateLimited",
    { retryAfterMs: 9000 },
  ],
  [html("relax", 429, { "retry-after": "soon" }), "RateLimited", { retryAfterMs: 1000 }],
  [no("message_limit_exceeded"), "RateLimited", { status: 200 }],
  [no("invalid_auth"), "Unauthenticated", refused],
  [no("missing_scope", { needed: "chat:write,im:write" }), "Forbidden", { needed: ["chat:write", "im:write"] }],
  [no("restricted_action_read_only_channel"), "Forbidden", {}],
  [no("accesslimited"), "Forbidden", { transient: false }],
  [no("brand_new_thing_not_found"), "NotFound", {}],
  [no("already_reacted"), "Conflict", {}],
  [
    no("invalid_blocks", { response_metadata: { messages: ["[ERROR] too long [json-pointer:/blocks/0]"] } }),
    "InvalidRequest",
    { problems: [{ field: "/blocks/0", message: "too long" }] },
  ],
  [no("fatal_error"), "Unavailable", unknown],
  [no("team_added_to_org"), "Unavailable", refused],
  [no("request_timeout"), "Network", { transient: true }],
  [{ status: 408 }, "Unavailable", unknown],
  [no("constructor"), "HttpException", { code: "constructor", ...unknown }],
  [html("<html>Sign in"), "HttpException", { code: "UnexpectedFormat", ...unknown }],
  [json(null), "HttpException", {}],
  [json({ ok: "yes" }), "HttpException", {}],
  [{}, "HttpException", {}],
  [{ status: 302, headers: { location: "/login" } }, "HttpException", { status: 302 }],
])("%j is %s", async (answer, kind, fields) => {
  using server = await start(answer);
  expect(await server.slack.chat.postMessage(MESSAGE)).toFailWith(kind as never, fields as never);
  expect(server.requests).toHaveLength(1);
});

test("a limit on posting holds for that channel and token alone", async () => {
  using server = await start([no("ratelimited", {}, 429, { "retry-after": "600" }), json({ ok: true })]);
  await server.slack.chat.postMessage(MESSAGE);
  expect(await server.slack.chat.postMessage(MESSAGE)).toFailWith("RateLimited", { attempts: 0 });
  expect(await server.slack.chat.postMessage({ ...MESSAGE, channel: "C2" })).toBeSuccess();
  expect(await server.slack.chat.postMessage({ ...MESSAGE, token: "another" })).toBeSuccess();
});

test.each([
  [{ error: "user_not_in_channel" }, "Conflict", { outcome: "not-applied" }],
  [{ error: "attachment_payload_limit_exceeded" }, "InvalidRequest", { outcome: "not-applied" }],
  [{ error: "push_limit_reached" }, "Conflict", { outcome: "not-applied", transient: false }],
  [{ error: "too_many_requests" }, "RateLimited", { transient: true }],
  [{ error: "canvas_editing_locked" }, "Conflict", { transient: true }],
  [{ error: "invalid_grant" }, "Unauthenticated", {}],
  [{ error: "update_failed" }, "Unavailable", { outcome: "unknown" }],
  [{ error: "not_allowed_to_create_automation_rule" }, "Forbidden", { outcome: "unknown" }],
  [{ not_in_channel: true }, "Conflict", { code: "not_in_channel", outcome: "not-applied" }],
  [{ error: "missing_argument", arg: "team_id" }, "InvalidRequest", { details: { arg: "team_id" } }],
  [
    { error: "failed_for_some_users", rejected_users: [{ id: "U1" }] },
    "HttpException",
    { details: { rejected_users: [{ id: "U1" }] } },
  ],
])("a write that is answered %j is %s", async (body, kind, fields) => {
  using server = await start(json({ ok: false, ...body }));
  expect(await server.slack.chat.postMessage(MESSAGE)).toFailWith(kind as never, fields as never);
});

test("an echo of the request is no detail", async () => {
  using server = await start(
    json({ ok: false, error: "invalid_arguments", args: { pin: "1234" }, access_token: "short" }),
  );
  expect(JSON.stringify(await server.slack.api.test())).not.toMatch(/1234|short/);
});

test.each([
  ["conversations.list", { team_id: "T1" }, { team_id: "T2" }, false],
  ["chat.postMessage", { channel: "C1" }, { channel: "C2" }, false],
  ["chat.postEphemeral", { channel: "C1" }, { channel: "C2" }, true],
  ["chat.scheduleMessage", { channel: "C1" }, { channel: "C2" }, true],
])("a limit on %s with %j holds up %j: %s", async (method, limited, other, isHeld) => {
  using server = await start([
    json({ ok: false, error: "ratelimited" }, 429, { "retry-after": "600" }),
    json({ ok: true }),
  ]);
  await server.slack.apiCall(method, limited);
  expect(await server.slack.apiCall(method, limited)).toFailWith("RateLimited", { attempts: 0 });
  expect((await server.slack.apiCall(method, other)).isErr).toBe(isHeld);
});
