import { inspect } from "node:util";
import { freePort, html, json, serve, type Answer, type Script } from "@org/fault-server";
import type { IntegrationEvent, Policy } from "@org/integration-core";
import "@org/integration-core/vitest";
import { expect, test } from "vitest";
import { createSlackWebhook } from "./index.js";

const SECRET = "dummySecretOfTheHook1234";
const PATH = `/services/T1/B1/${SECRET}`;

async function start(script: Script, policy: Policy = {}) {
  const server = await serve(script);
  const url = ` ${server.url}${PATH}\n`;
  return Object.assign(server, { hook: createSlackWebhook({ url, policy: { retry: { baseDelayMs: 1 }, ...policy } }) });
}

test("text or a message goes as JSON, and either form of yes is a success", async () => {
  using server = await start([{ body: "ok" }, json({ ok: true })]);
  const message = { text: "é", response_type: "in_channel", blocks: [{ type: "divider" }] } as const;
  expect(await server.hook.send("Shipped")).toBeSuccess({ text: "ok" });
  expect(await server.hook.send(message)).toBeSuccess();
  expect(server.requests.map(({ url, body }) => [url.pathname, JSON.parse(body.toString())])).toEqual([
    [PATH, { text: "Shipped" }],
    [PATH, message],
  ]);
});

test.each<[Answer, string, string]>([
  [{ status: 400, body: "invalid_payload" }, "InvalidRequest", "not-applied"],
  [{ status: 403, body: "invalid_token" }, "Unauthenticated", "not-applied"],
  [{ status: 404, body: "no_service" }, "Unauthenticated", "not-applied"],
  [{ status: 403, body: "action_prohibited" }, "Forbidden", "not-applied"],
  [{ status: 403, body: "posting_to_general_channel_denied" }, "Forbidden", "not-applied"],
  [{ status: 404, body: "channel_not_found" }, "NotFound", "not-applied"],
  [{ status: 410, body: "channel_is_archived" }, "Conflict", "not-applied"],
  [json({ ok: false, error: "expired_url" }), "NotFound", "not-applied"],
  [{ status: 500, body: "rollup_error" }, "Unavailable", "unknown"],
  [html("<h1>Proxy</h1>"), "HttpException", "unknown"],
  [{}, "HttpException", "unknown"],
  [{ status: 302, headers: { location: "/elsewhere" } }, "HttpException", "unknown"],
  [{ fault: "reset" }, "Network", "unknown"],
  [{ body: "ok", fault: "cut" }, "Network", "unknown"],
])("%j is %s and %s, and is sent once", async (answer, kind, outcome) => {
  using server = await start(answer);
  expect(await server.hook.send("a")).toFailWith(kind as never, { outcome } as never);
  expect(server.requests).toHaveLength(1);
});

test("after a rate limit the messages wait, and arrive in order", async () => {
  using server = await start([
    { status: 429, body: "rate_limited", headers: { "retry-after": "0.3" } },
    { body: "ok" },
  ]);
  const first = server.hook.send("1");
  await expect.poll(() => server.requests.length - server.pending, { interval: 20 }).toBe(1);
  await new Promise((resolve) => setTimeout(resolve, 50));
  for (const result of await Promise.all([first, server.hook.send("2"), server.hook.send("3")]))
    expect(result).toBeSuccess();
  expect(server.requests.map(({ body }) => JSON.parse(body.toString()).text)).toEqual(["1", "1", "2", "3"]);
});

test("the URL shows in no error, event or store key", async () => {
  const seen: unknown[] = [];
  const onEvent = (event: IntegrationEvent) => seen.push(event);
  const limits = { waitMs: (keys: unknown) => (seen.push(keys), 0), close() {} };
  using server = await start(
    ({ url }) => json({ ok: false, error: SECRET, detail: url.href, path: url.pathname }, 400),
    {
      onEvent,
      limits,
    },
  );
  const quoting = (url: unknown) => Promise.reject(new Error(`request to ${String(url)} failed`));
  for (const hook of [
    server.hook,
    createSlackWebhook({ url: `http://127.0.0.1:${await freePort()}${PATH}`, policy: { retry: false } }),
    createSlackWebhook({ url: `${server.url}${PATH}`, fetch: quoting }),
    createSlackWebhook({ url: `hooks.slack.com${PATH}` }),
  ]) {
    const result = await hook.send("a");
    expect(result.isErr).toBe(true);
    seen.push(result, hook);
  }
  expect(inspect(seen, { depth: 20, showHidden: true })).not.toContain(SECRET);
});

test("what cannot be sent is refused", async () => {
  using server = await start({ body: "ok" });
  expect(await createSlackWebhook({ url: undefined }).send("a")).toFailWith("MissingIntegration");
  for (const message of [undefined, 1, {}, { count: 1n }])
    expect(await server.hook.send(message as never)).toFailWith("InvalidRequest", { attempts: 0 });
  expect(await server.hook.send("a", { once: "key" })).toFailWith("InvalidRequest", { attempts: 0 });
});
