import { inspect } from "node:util";
import { hostileValues, json, serve } from "@org/fault-server";
import { attemptAsync } from "@org/integration-core";
import "@org/integration-core/vitest";
import { LogLevel, WebClient } from "@slack/web-api";
import { expect, test } from "vitest";
import { fromSlackError } from "./index.js";

const TOKEN = "xoxb-dummy-token";
const THROTTLE = json({ ok: false }, 429, { "retry-after": "0" });

test.each([
  [
    json({ ok: false, error: "missing_scope", needed: "chat:write", detail: TOKEN }),
    {},
    "Forbidden",
    { needed: ["chat:write"], outcome: "not-applied" },
  ],
  [json({}, 429, { "retry-after": "7" }), { rejectRateLimitedCalls: true }, "RateLimited", { retryAfterMs: 7000 }],
  [THROTTLE, {}, "RateLimited", { outcome: "not-applied" }],
  [{ status: 500, body: "oops" }, {}, "Unavailable", { status: 500, outcome: "unknown" }],
  [{ body: "<html>Sign in</html>" }, {}, "HttpException", { outcome: "unknown" }],
  [{ fault: "reset" }, {}, "Network", { outcome: "unknown" }],
  [{ fault: "hang" }, { timeout: 20 }, "Timeout", { outcome: "unknown" }],
])("what WebClient throws is read: %#", async (answer, options, kind, fields) => {
  using server = await serve(() => answer);
  const client = new WebClient(TOKEN, {
    slackApiUrl: `${server.url}/`,
    retryConfig: { retries: 0 },
    logLevel: LogLevel.ERROR,
    ...options,
  });
  const result = await attemptAsync(() => client.chat.postMessage({ channel: "C1", text: "a" }), fromSlackError);
  expect(result).toFailWith(kind, { vendor: "slack", ...fields });
  expect(inspect(result, { depth: 9 })).not.toContain(TOKEN);
});

test("any other throw is unexpected", () => {
  for (const thrown of hostileValues()) expect(fromSlackError(thrown).kind).toBe("UnexpectedException");
});
