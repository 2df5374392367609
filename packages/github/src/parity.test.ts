// The same calls through the bare Octokit and through the adapter. docs/migrating.md lists each exception made here.
import { generateKeyPairSync, randomBytes } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { createAppAuth } from "@octokit/auth-app";
import { Octokit } from "@octokit/rest";
import { json, onTheWire, serve, type Answer, type Received } from "@org/fault-server";
import { orThrow } from "@org/integration-core";
import { httpFetch } from "@org/integration-core/http";
import nodeFetch from "node-fetch";
import { fetch as undiciFetch } from "undici";
import { describe, expect, test } from "vitest";
import { createGitHub, type GitHubOptions } from "./index.js";
import { allRoutes } from "./request/routes.js";
import { ISSUE, REPO, TOKEN } from "./test-support/start.js";

type Client = ReturnType<typeof JSON.parse>;
type Use = (client: Client, baseUrl: string) => PromiseLike<Client>;

const quiet = () => {};
const log = { debug: quiet, info: quiet, warn: quiet, error: quiet };
const DATED = { date: "Sun, 06 Nov 1994 08:49:37 GMT", "x-github-request-id": "R" };

/** A stream or an ArrayBuffer as its kind and its bytes, which `toEqual` can compare. */
async function comparable(value: Client) {
  const data = value?.data;
  if (data instanceof ArrayBuffer) return { ...value, data: ["ArrayBuffer", Buffer.from(data)] };
  return data?.[Symbol.asyncIterator] ? { ...value, data: [data instanceof Readable, await buffer(data)] } : value;
}

async function pair(script: (request: Received) => Answer, options: GitHubOptions = { auth: TOKEN }) {
  const server = await serve((request) => {
    const answer = script(request);
    return { ...answer, headers: { ...DATED, ...answer.headers } };
  });
  const bare = new Octokit({ ...(options as object), baseUrl: server.url, log });
  const ours = createGitHub({ ...options, baseUrl: server.url, policy: { retry: false } });
  async function seen(call: () => PromiseLike<unknown>) {
    const before = server.requests.length;
    const value = await call().then(comparable, (error: { status?: number }) => ({ failedWith: error.status }));
    return { value, requests: server.requests.slice(before).map(onTheWire) };
  }
  /** What each of the two sent and gave. */
  async function both(use: Use) {
    const theirs = await seen(() => use(bare, server.url));
    expect(theirs.requests.length).toBeGreaterThan(0);
    return [await seen(async () => orThrow(await use(ours, server.url))), theirs] as const;
  }
  return Object.assign(server, { both });
}

test("every method sends the same request and gives the same value", async () => {
  using server = await pair(() => json({ id: 1, list: [null] }));
  for (const [operation, { url }] of allRoutes()) {
    const [namespace = "", name = ""] = operation.split(".");
    const inPath = [...url.matchAll(/\{([\w-]+)\}/g)].map(([, variable]) => [variable, "a/b é#"]);
    const params = { ...Object.fromEntries(inPath), text: "a+b &é", nested: { list: [1, null] }, baseUrl: server.url };
    const [ours, theirs] = await server.both((client) => client.rest[namespace][name]({ ...params }));
    expect({ operation, ...ours }).toEqual({ operation, ...theirs });
  }
  expect(server.requests.length).toBeGreaterThan(2_000);
});

const privateKey = generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({
  type: "pkcs1",
  format: "pem",
});
const passOn = (request: (options: object) => unknown, options: object) => request(options);
const app = { appId: 1, privateKey, clientId: "id", clientSecret: "secret" };
const getRepo: Use = (client) => client.repos.get(REPO);

test.each<[string, GitHubOptions, Use]>([
  ...["token ", "Bearer ", "TOKEN  ", "token token ", ""].flatMap((scheme) =>
    [TOKEN, "a.b.c"].map((token): [string, GitHubOptions, Use] => [
      `"${scheme}${token}"`,
      { auth: scheme + token },
      getRepo,
    ]),
  ),
  ["no credential", { anonymous: true }, getRepo],
  [
    "a call's own header",
    { anonymous: true },
    (client) => client.repos.get({ ...REPO, headers: { Authorization: "basic eA==" } }),
  ],
  [
    "a call's header beside a token",
    { auth: TOKEN },
    (client) => client.repos.get({ ...REPO, headers: { authorization: "x" } }),
  ],
  ["a call's own hook", { auth: TOKEN }, (client) => client.repos.get({ ...REPO, request: { hook: passOn } })],
  [
    "the client's other options",
    { auth: TOKEN, userAgent: "svc/1", timeZone: "Europe/Oslo", previews: ["a"] },
    (client) => client.graphql("{ a }", { b: 1 }),
  ],
  ["an installation", { authStrategy: createAppAuth, auth: { ...app, installationId: 7 } }, getRepo],
  ["an app itself", { authStrategy: createAppAuth, auth: app }, (client) => client.apps.getAuthenticated()],
  [
    "an app's client secret",
    { authStrategy: createAppAuth, auth: app },
    (client) => client.apps.checkToken({ client_id: "id", access_token: "t" }),
  ],
])("the same with %s", async (_, options, use) => {
  using server = await pair(
    () => json({ data: { a: 1 }, token: "ghs_dummy", expires_at: "2099-01-01T00:00:00Z" }),
    options,
  );
  // An app's JWT holds the second in which it was signed.
  const [ours, theirs] = (await server.both(use)).map((each) => JSON.stringify(each).replaceAll(/eyJ[\w.-]+/g, "JWT"));
  expect(JSON.parse(ours!)).toEqual(JSON.parse(theirs!));
});

const BODIES: Record<string, (bytes: Buffer<ArrayBuffer>) => unknown> = {
  string: (bytes) => bytes.toString("hex") + "é",
  Buffer: (bytes) => bytes,
  Uint8Array: (bytes) => new Uint8Array(bytes).subarray(1),
  ArrayBuffer: (bytes) => new Uint8Array(bytes).buffer,
  DataView: (bytes) => new DataView(new Uint8Array(bytes).buffer, 1),
  Blob: (bytes) => new Blob([bytes]),
  URLSearchParams: (bytes) => new URLSearchParams({ hex: bytes.toString("hex") }),
  JSON: (bytes) => ({ hex: bytes.toString("hex") }),
  "Node stream": (bytes) => Readable.from([bytes]),
  "web stream": (bytes) => new Blob([bytes]).stream(),
  "async generator": async function* (bytes) {
    yield bytes;
  },
};
const FETCHES = {
  "the global fetch": undefined,
  "undici's fetch": undiciFetch,
  "node-fetch": nodeFetch,
  httpFetch: httpFetch(),
};

describe.each(Object.entries(FETCHES))("%s", (fetchName, fetch) => {
  const options = { auth: TOKEN, request: { fetch } } as GitHubOptions;
  const upload =
    (data: () => unknown, headers = {}): Use =>
    (client, baseUrl) =>
      client.repos.uploadReleaseAsset({
        ...REPO,
        release_id: 1,
        name: "a",
        baseUrl,
        data: data(),
        headers: { "content-type": "application/zip", ...headers },
      });

  test.each(Object.entries(BODIES))("a small and a large %s arrive the same", async (name, make) => {
    using server = await pair(() => json({ id: 1 }, 201), options);
    // Bare, node-fetch sends the name of these in place of their bytes.
    const reference = fetchName === "node-fetch" && /web|generator/.test(name) ? BODIES["Node stream"]! : make;
    for (const bytes of [randomBytes(10), randomBytes(300_000)]) {
      for (const headers of /stream|generator/.test(name) ? [{}, { "content-length": bytes.length }] : [{}]) {
        const [ours, theirs] = await server.both((client, url) =>
          upload(() => (client instanceof Octokit ? reference : make)(bytes), headers)(client, url),
        );
        expect(ours).toEqual(theirs);
        expect(ours.value).toMatchObject({ status: 201 });
      }
    }
  });

  test.each<[string, number[], Use]>([
    ["a read", [301, 302, 307], getRepo],
    [
      "a read that asks to see it",
      [302],
      (client) => client.repos.downloadTarballArchive({ ...REPO, ref: "", request: { redirect: "manual" } }),
    ],
    ["a POST", [307, 308], (client) => client.issues.create(ISSUE)],
    ["a PATCH", [301, 307], (client) => client.issues.update({ ...ISSUE, issue_number: 1 })],
    ["a DELETE", [301, 307], (client) => client.repos.delete(REPO)],
    ["a large upload", [307], upload(() => new Blob([Buffer.alloc(300_000, "a")]))],
  ])("a redirect of %s is followed the same", async (_, statuses, use) => {
    for (const status of statuses) {
      using server = await pair(
        ({ url }) => (url.pathname === "/moved" ? json({ id: 1 }) : { status, headers: { location: "/moved" } }),
        options,
      );
      const [ours, theirs] = await server.both(use);
      expect(ours).toEqual(theirs);
    }
  });

  test.each([
    ["text/plain; charset=utf-8", "\uFEFFé"],
    ["application/vnd.github.raw; charset=utf-8", "text"],
    ["application/json", '{"big":9007199254740993}'],
    ["application/octet-stream", randomBytes(2 ** 21)],
  ])("a file served as %s is the same value, read or streamed", async (type, body) => {
    using server = await pair(() => ({ headers: { "content-type": type }, body }), options);
    for (const parseSuccessResponseBody of [true, false]) {
      const request = { parseSuccessResponseBody };
      const [ours, theirs] = await server.both((client) =>
        client.repos.getContent({ ...REPO, path: "a", mediaType: { format: "raw" }, request }),
      );
      const digest = ({ value, requests }: typeof ours) => ({
        requests,
        ...value,
        data: Array.isArray(value.data) ? value.data.map((part: Client) => part.toString("base64")) : value.data,
      });
      expect(digest(ours)).toEqual(digest(theirs));
    }
  });
});

test("a release's upload_url works as the method's url", async () => {
  using server = await pair(() => json({ id: 1 }, 201));
  const url = `${server.url}/repos/acme/web/releases/1/assets{?name,label}`;
  const [ours, theirs] = await server.both((client) =>
    client.repos.uploadReleaseAsset({ url, name: "a b", data: "text" }),
  );
  expect(ours).toEqual(theirs);
});

test.each<[string, (items: number[]) => unknown, Use]>([
  ["an array", (items) => items, (client) => client.paginate(client.issues.listForRepo, REPO)],
  [
    "a search",
    (items) => ({ total_count: 4, incomplete_results: false, items }),
    (client) => client.paginate("GET /search/issues", { q: "a+b c" }),
  ],
  [
    "a route in an object",
    (items) => items,
    (client) => client.paginate({ method: "GET", url: "/orgs/{org}/repos", org: "acme" }),
  ],
])("the listing of %s is the same", async (_, wrap, use) => {
  using server = await pair(({ url }) =>
    url.searchParams.has("page")
      ? json(wrap([3, 4]))
      : json(wrap([1, 2]), 200, { link: `<${url.origin}/next?page=2>; rel="next"` }),
  );
  const [ours, theirs] = await server.both(use);
  expect(ours).toEqual(theirs);
  expect(ours.value).toEqual([1, 2, 3, 4]);
});

const scenarios = join(
  dirname(createRequire(import.meta.url).resolve("@octokit/fixtures/package.json")),
  "scenarios/api.github.com",
);

test.each(readdirSync(scenarios))("the recorded scenario %s replays the same", async (scenario) => {
  const recorded: Client[] = JSON.parse(readFileSync(join(scenarios, scenario, "normalized-fixture.json"), "utf8"));
  let [index, isFollowing] = [0, false];
  using server = await pair(({ url }) => {
    const { status, headers, response, responseIsBinary } = recorded[index + Number(isFollowing)];
    const { "content-length": _, "transfer-encoding": __, connection: ___, location, ...rest } = headers;
    isFollowing = status > 300 && status < 400;
    const text = typeof response === "string" ? response : JSON.stringify(response);
    const moved = location && { location: location.replace(/^https:\/\/[^/]+/, url.origin) };
    return {
      status,
      headers: { ...rest, ...moved, "x-ratelimit-remaining": "1" },
      body: responseIsBinary ? Buffer.from(text, "hex") : text,
    };
  });
  for (; index < recorded.length; index++) {
    const { method, path, body, reqheaders, status } = recorded[index];
    const headers = { accept: reqheaders.accept, "content-type": reqheaders["content-type"] };
    const [ours, theirs] = await server.both((client) =>
      client.request(`${method.toUpperCase()} ${path}`, { data: body || undefined, headers }),
    );
    expect(ours).toEqual(theirs);
    expect("failedWith" in ours.value).toBe(status >= 400);
    // The recording's next call was this one's redirect.
    index += ours.requests.length - 1;
  }
});
