// The same calls through the bare WebClient and through the adapter. docs/migrating.md lists each exception made here.
import { randomBytes } from "node:crypto";
import { createReadStream, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { json, onTheWire, scratchFolder, serve, type Answer, type Received } from "@org/fault-server";
import { collect, orThrow } from "@org/integration-core";
import { httpFetch } from "@org/integration-core/http";
import { LogLevel, WebClient } from "@slack/web-api";
import nodeFetch from "node-fetch";
import { fetch as undiciFetch } from "undici";
import { describe, expect, test } from "vitest";
import { createSlack, type SlackOptions } from "./index.js";
import { MESSAGE, methodAt, methodsOf, start, TOKEN } from "./test-support/start.js";

type Client = ReturnType<typeof JSON.parse>;

const OK = json({ ok: true, list: [1, null], response_metadata: { warnings: ["careful"] } }, 200, {
  "x-oauth-scopes": "a, b",
});

async function pair(
  script: Answer | ((request: Received) => Answer),
  { token, ...options }: SlackOptions = { token: TOKEN },
) {
  const server = await serve(script);
  const logged: unknown[] = [];
  const note = (...line: unknown[]) => void logged.push(line[0]);
  const logger = {
    debug() {},
    info: note,
    warn: note,
    error: note,
    setLevel() {},
    setName() {},
    getLevel: () => LogLevel.INFO,
  };
  // WebClient writes into the headers that it is given.
  const common = () => ({
    ...(options as object),
    headers: { ...options.headers },
    slackApiUrl: `${server.url}/api/`,
    logger,
  });
  const bare = new WebClient(token, { ...common(), retryConfig: { retries: 0 } });
  const ours = createSlack({ token, ...common(), policy: { retry: false } });
  async function seen(call: () => PromiseLike<unknown>) {
    const before = server.requests.length;
    const value = await call();
    return { value, requests: server.requests.slice(before).map(onTheWire), logged: logged.splice(0) };
  }
  /** What each of the two sent, logged and gave. */
  const both = async (use: (client: Client) => PromiseLike<Client>) =>
    [await seen(async () => orThrow(await use(ours))), await seen(() => use(bare))] as const;
  return Object.assign(server, { bare, ours, both });
}

test("every method sends the same request, logs the same and gives the same value", async () => {
  using server = await pair(OK);
  const methods = methodsOf(new WebClient()).filter((name) => name !== "files.uploadV2");
  const args = {
    channel: "a+b &é",
    flag: false,
    number: 0,
    none: null,
    nested: { list: [1, null] },
    at: new Date(0),
    thread_ts: 1.5,
  };
  for (const method of methods) {
    const [ours, theirs] = await server.both((client) => methodAt(client, method)({ ...args }));
    expect({ method, ...ours }).toEqual({ method, ...theirs });
  }
  expect(methods.length).toBeGreaterThan(300);
});

test.each<[string, SlackOptions, string, object]>([
  ["a call's own token", { token: TOKEN }, "auth.test", { token: "xoxp-other" }],
  ["only a call's token", {}, "apps.event.authorizations.list", { token: "xapp-other" }],
  ["an Authorization header", { headers: { Authorization: "Bearer xoxb-header" } }, "auth.test", {}],
  [
    "a header beside a token",
    { token: TOKEN, headers: { Authorization: "Basic eDp5", "X-Team": "a" } },
    "auth.test",
    {},
  ],
  ["a team id", { token: TOKEN, teamId: "T1" }, "users.list", {}],
  ["no token, where none is needed", {}, "oauth.v2.access", { client_id: "a", client_secret: "b", code: "c" }],
  [
    "an attachment without a fallback",
    { token: TOKEN },
    "chat.postMessage",
    { channel: "C1", attachments: [{ text: "a" }] },
  ],
  ["an attachment with one", { token: TOKEN }, "chat.postMessage", { channel: "C1", attachments: [{ fallback: "a" }] }],
  ["a method that the SDK does not know", { token: TOKEN }, "some.newMethod", MESSAGE],
])("the same with %s", async (_, options, method, args) => {
  using server = await pair(OK, options);
  const [ours, theirs] = await server.both((client) => client.apiCall(method, structuredClone(args)));
  expect(ours).toEqual(theirs);
});

test("a listing asks for the same pages", async () => {
  using server = await pair(({ body }) =>
    json({ ok: true, response_metadata: { next_cursor: body.includes("cursor") ? "" : "b" } }),
  );
  const theirs = [];
  for await (const page of server.bare.paginate("users.list", { team_id: "T1" })) theirs.push(page);
  expect(await collect(server.ours.paginate("users.list", { team_id: "T1" }), (page) => [page])).toBeSuccess(theirs);
  const sent = server.requests.map(({ body }) => Object.fromEntries(new URLSearchParams(body.toString())));
  expect(sent.slice(2)).toEqual(sent.slice(0, 2));
});

const FETCHES = {
  "the global fetch": undefined,
  "undici's fetch": undiciFetch,
  "node-fetch": nodeFetch,
  httpFetch: httpFetch(),
};

describe.each(Object.entries(FETCHES))("%s", (_, fetch) => {
  const options = { token: TOKEN, fetch } as SlackOptions;

  /** Each form that the SDK takes a file in, small and large. */
  function* files(folder: string) {
    for (const bytes of [randomBytes(10), randomBytes(300_000)]) {
      const path = join(folder, "photo.png");
      writeFileSync(path, bytes);
      for (const make of [() => bytes, () => Readable.from([bytes]), () => createReadStream(path)])
        yield { bytes, path, make };
    }
  }

  test("a binary argument arrives the same", async () => {
    using folder = scratchFolder();
    using server = await pair(OK, options);
    for (const { make } of files(folder.path)) {
      const [ours, theirs] = await server.both((client) => client.users.setPhoto({ image: make(), crop_x: 1 }));
      expect(ours).toEqual(theirs);
    }
  });

  test("an upload makes the same calls, and posts the file's own bytes", async () => {
    using folder = scratchFolder();
    using server = await pair(
      ({ url }) =>
        url.pathname === "/upload"
          ? { body: "OK" }
          : json({ ok: true, file_id: "F1", upload_url: `${url.origin}/upload` }),
      options,
    );
    const share = { filename: "a.png", channel_id: "C1", thread_ts: "1.0", initial_comment: "Look", alt_text: "A" };
    for (const { bytes, path, make } of files(folder.path)) {
      for (const source of [
        () => ({ file: make() }),
        () => ({ file: path }),
        () => ({ file_uploads: [{ file: make(), filename: "b.png" }] }),
      ]) {
        const [ours, theirs] = await server.both((client) => client.filesUploadV2({ ...share, ...source() }));
        // The SDK posts the bytes as a form, with the token.
        expect({ ...ours, requests: ours.requests.toSpliced(1, 1) }).toEqual({
          ...theirs,
          requests: theirs.requests.toSpliced(1, 1),
        });
        expect(server.requests.at(-5)?.body.equals(bytes)).toBe(true);
      }
    }
  });

  test("an analytics export is the same value", async () => {
    using server = await pair(
      { headers: { "content-type": "application/gzip" }, body: gzipSync('{"a":1}\n{"a":2}\n') },
      options,
    );
    const [ours, theirs] = await server.both((client) => client.admin.analytics.getFile({ type: "member" }));
    expect(ours).toEqual(theirs);
  });

  test("neither follows a redirect", async () => {
    using server = await pair({ status: 307, headers: { location: "/moved" } }, options);
    await expect(server.bare.auth.test()).rejects.toThrow("307");
    expect(await server.ours.auth.test()).toFailWith("HttpException", { status: 307 });
    expect(server.requests).toHaveLength(2);
  });
});

test("bytes that the SDK would send as JSON, or crash on, are sent as a file, again if need be", async () => {
  const bytes = new TextEncoder().encode("the photo");
  for (const image of [
    bytes,
    bytes.buffer,
    new Blob([bytes]),
    new Blob([bytes]).stream(),
    Readable.from(["the photo"]),
  ]) {
    using server = await start([json({}, 429), OK], { policy: { retry: { baseDelayMs: 1 } } });
    expect(await server.slack.users.setPhoto({ image } as never)).toBeSuccess();
    expect(server.requests[1]?.body.toString()).toMatch(/filename="Untitled"[^]*\r\nthe photo\r\n/);
  }
});
