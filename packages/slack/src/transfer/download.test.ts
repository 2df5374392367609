import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { buffer } from "node:stream/consumers";
import { html, scratchFolder, serve, type Answer } from "@org/fault-server";
import { orThrow } from "@org/integration-core";
import { httpFetch } from "@org/integration-core/http";
import nodeFetch from "node-fetch";
import { describe, expect, onTestFinished, test } from "vitest";
import { createSlack, type SlackOptions } from "../index.js";
import { RETRYING, start, TOKEN } from "../test-support/start.js";

const body = randomBytes(300_000);
const PNG = { body, headers: { "content-type": "image/png" } };
const PAGE = "<!DOCTYPE html><title>Sign in</title>";
const fileAt = ({ url }: { url: string }, fields = {}) => ({ url_private: `${url}/files-pri/T1-F1/a`, ...fields });

describe.each(Object.entries({ "the global fetch": undefined, "node-fetch": nodeFetch, httpFetch: httpFetch() }))(
  "%s",
  (_, fetch) => {
    const options = { fetch, ...RETRYING } as SlackOptions;

    test("a file is read or saved whole, through cuts", async () => {
      using server = await start((_request, index) => ({ ...PNG, ...(index % 2 === 0 && { fault: "cut" }) }), options);
      using folder = scratchFolder();
      const [path, stream] = [join(folder.path, "a"), new PassThrough()];
      expect(body.equals(orThrow(await server.slack.readFile(fileAt(server))))).toBe(true);
      expect(await server.slack.downloadFile(fileAt(server), path)).toBeSuccess({
        size: body.length,
        contentType: "image/png",
      });
      const [, streamed] = await Promise.all([server.slack.downloadFile(fileAt(server), stream), buffer(stream)]);
      expect([body.equals(readFileSync(path)), body.equals(streamed)]).toEqual([true, true]);
    });

    test("a redirect to another host is followed without the token", async () => {
      using cdn = await serve(PNG);
      const moved = (location: string) => ({ status: 302, headers: { location } });
      using server = await start([moved("/nearby"), moved(`${cdn.url}/signed`)], options);
      expect(await server.slack.readFile(fileAt(server), { token: "xoxp-own" })).toBeSuccess();
      expect([...server.requests, ...cdn.requests].map(({ headers }) => headers.authorization)).toEqual([
        "Bearer xoxp-own",
        "Bearer xoxp-own",
        undefined,
      ]);
    });
  },
);

test.each<[string, Answer, object]>([
  ["for a picture", html(PAGE), { mimetype: "image/png", size: PAGE.length }],
  ["for a file of unknown type", html(PAGE), {}],
  ["for a page of another size", html(PAGE), { mimetype: "text/html", size: 5 }],
  ["of unknown length", html(PAGE, 200, { "transfer-encoding": "chunked" }), { mimetype: "text/html", size: 5 }],
  ["behind a redirect", { status: 302, headers: { location: "/?redir=%2Ffiles-pri" } }, { mimetype: "text/html" }],
])("the sign-in page %s is a failure, and leaves no file", async (_, answer, fields) => {
  using server = await start(answer);
  using folder = scratchFolder();
  const file = fileAt(server, fields);
  for (const result of [
    await server.slack.readFile(file),
    await server.slack.downloadFile(file, join(folder.path, "a")),
  ])
    expect(result).toFailWith("Unauthenticated", { code: "SignInPage" });
  expect([readdirSync(folder.path), server.requests.length]).toEqual([[], 2]);
});

test.each<[Answer, object]>([
  [html(PAGE), { mimetype: "text/html", size: PAGE.length }],
  [html(PAGE), { mimetype: "text/plain", filetype: "html", size: PAGE.length }],
  [html(PAGE), { mimetype: "application/vnd.slack-docs", size: 1 }],
  [html(PAGE, 200, { "content-disposition": "attachment" }), {}],
])("a file that is a page is read (%#)", async (answer, fields) => {
  using server = await start(answer);
  expect(await server.slack.readFile(fileAt(server, fields))).toBeSuccess(new TextEncoder().encode(PAGE));
});

test("the token goes to Slack's file hosts, and no look-alike", async () => {
  const asked: unknown[] = [];
  const fetch = async (url: unknown, init?: RequestInit) => (asked.push([url, init?.headers]), new Response("a"));
  using server = await start({}, { fetch });
  for (const url_private of [
    "https://docs.example/a",
    "http://files.slack.com/a",
    "https://files.slack.com.example/a",
    "https://files.slack.com@a.example/",
    "https://files.slack.com:8443/a",
    undefined,
  ])
    expect(await server.slack.readFile({ url_private })).toFailWith("InvalidRequest", { attempts: 0 });
  expect(await server.slack.readFile("https://files.slack.com/a")).toBeSuccess();
  expect(asked).toEqual([["https://files.slack.com/a", { authorization: `Bearer ${TOKEN}` }]]);
});

test.each<[string, Answer[], object]>([
  ["NotFound", [{ status: 404 }], {}],
  ["Conflict", [{ ...PNG, fault: "cut" }, { body: randomBytes(300_000) }], {}],
  ["Conflict", [{ ...PNG, fault: "cut" }, { body: body.subarray(0, 5) }], {}],
  ["Timeout", [{ ...PNG, fault: "stall" }], { idleTimeoutMs: 200, retry: false }],
  ["HttpException", [{ status: 302, headers: { location: "/loop" } }], {}],
  ["HttpException", [{ ...PNG, status: 206 }], {}],
])("a download can be %s (%#)", async (kind, answers, policy) => {
  using server = await start(answers, { policy: { ...RETRYING.policy, ...policy } });
  expect(await server.slack.downloadFile(fileAt(server), new PassThrough().resume())).toFailWith(kind as never);
});

test("maxResponseBytes bounds a read, and not a download", async () => {
  using server = await start(PNG, { policy: { maxResponseBytes: 1_000 } });
  expect(await server.slack.readFile(fileAt(server))).toFailWith("HttpException", { code: "ResponseTooLarge" });
  expect(await server.slack.downloadFile(fileAt(server), new PassThrough().resume())).toBeSuccess();
});

test("a body without a length is checked against the file's size", async () => {
  const server = createServer((socket) =>
    socket.once("data", () => socket.end("HTTP/1.1 200 OK\r\nconnection: close\r\n\r\nhalf")),
  ).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const slack = createSlack({ token: TOKEN, slackApiUrl: url, policy: { retry: false } });
  expect(await slack.readFile(fileAt({ url }, { size: 8 }))).toFailWith("Network");
  expect(await slack.readFile(fileAt({ url }, { size: 4 }))).toBeSuccess();
});
