import { inspect } from "node:util";
import { getOctokit } from "@actions/github";
import { json, serve } from "@org/fault-server";
import { attemptAsync, memoryLimits } from "@org/integration-core";
import { Octokit as WithPlugins } from "octokit";
import { Octokit as Rest20 } from "octokit-rest-20";
import { describe, expect, test, vi } from "vitest";
import { fromGitHubError, wrapGitHub } from "./index.js";
import { ISSUE, REPO } from "./test-support/start.js";

// No pattern matches it, so only knowing what was sent can remove it.
const TOKEN = "0123456789abcdef-opaque";
const policy = { retry: { baseDelayMs: 1 } };
/** Stands in for the throttling plugin's queues, which space writes seconds apart. */
const unspaced = { key: () => ({ schedule: (_options, work, ...args) => work(...args) }) };
const throttle = {
  write: unspaced,
  notifications: unspaced,
  retryAfterBaseValue: 1,
  onRateLimit: () => true,
  onSecondaryRateLimit: () => true,
};

const GIVEN = {
  "@actions/github": (baseUrl) => getOctokit(TOKEN, { baseUrl }),
  octokit: (baseUrl) => new WithPlugins({ auth: TOKEN, baseUrl, retry: { retryAfterBaseValue: 1 }, throttle }),
  "@octokit/rest 20": (baseUrl) =>
    new Rest20({ auth: TOKEN, baseUrl, log: { debug() {}, info() {}, warn() {}, error() {} } }),
};

describe.each(Object.keys(GIVEN))("over %s", (name) => {
  async function start(script, options = {}) {
    const server = await serve(script);
    const octokit = GIVEN[name](server.url);
    return Object.assign(server, { octokit, github: wrapGitHub(octokit, { policy, ...options }) });
  }

  test("its auth, base URL and hooks apply, to every kind of call", async () => {
    using server = await start(({ url }) => json(url.pathname === "/graphql" ? { data: { a: 1 } } : [{ id: 1 }]));
    server.octokit.hook.before("request", (request) => void (request.headers["x-team"] = "a"));
    expect(await server.github.graphql("query($b: Int) { a }", { b: 2 })).toBeSuccess({ a: 1 });
    expect(await server.github.request("GET /user")).toBeSuccess({ status: 200 });
    expect(await server.github.paginate(server.github.issues.listForRepo, REPO)).toBeSuccess([{ id: 1 }]);
    // Octokit 20 has no such method.
    expect(await server.github.issues.listSubIssues({ ...REPO, issue_number: 1 })).toBeSuccess();
    expect(JSON.parse(String(server.requests[0]?.body))).toMatchObject({ variables: { b: 2 } });
    expect(server.requests.map(({ headers }) => [headers.authorization, headers["x-team"]])).toEqual(
      Array.from({ length: 4 }, () => [`token ${TOKEN}`, "a"]),
    );
  });

  test("a write is sent once, a read under our policy alone, and no token leaks", async () => {
    using server = await start(({ headers }) => json({ message: `Broke on ${headers.authorization}` }, 500));
    const created = await server.github.issues.create(ISSUE);
    expect(created).toFailWith("Unavailable", { outcome: "unknown", attempts: 1 });
    expect(await server.github.graphql("mutation { a }")).toFailWith("Unavailable", { attempts: 1 });
    expect(await server.github.repos.get(REPO)).toFailWith("Unavailable", { attempts: 3 });
    expect(server.requests).toHaveLength(5);
    expect(inspect([created, server.github], { depth: 9 })).not.toContain(TOKEN);
  });

  test("a throttle closes the gate of every wrapper with that id, and no plugin waits it out", async () => {
    const shared = { id: 7, policy: { limits: memoryLimits() } };
    using server = await start(
      () => json({ message: "You have exceeded a secondary rate limit" }, 403, { "retry-after": "60" }),
      shared,
    );
    expect(await server.github.issues.create(ISSUE)).toFailWith("RateLimited", { attempts: 1 });
    expect(await wrapGitHub(GIVEN[name](server.url), shared).issues.create(ISSUE)).toFailWith("RateLimited", {
      attempts: 0,
    });
    expect(await wrapGitHub(server.octokit, { ...shared, id: 8 }).issues.create(ISSUE)).toFailWith("RateLimited", {
      attempts: 1,
    });
    expect(server.requests).toHaveLength(2);
  });

  test("GraphQL's errors and a proxy's page are failures", async () => {
    using server = await start(({ body }) =>
      String(body).includes("page")
        ? { body: "<html>", headers: { "content-type": "text/html" } }
        : json({ data: null, errors: [{ type: "NOT_FOUND", message: "No" }] }),
    );
    expect(await server.github.graphql("{ a }")).toFailWith("NotFound");
    expect(await server.github.graphql("{ page }")).toFailWith("HttpException");
    expect(await attemptAsync(() => server.octokit.graphql("{ a }"), fromGitHubError)).toFailWith("NotFound");
  });

  test("nothing is cached without an id", async () => {
    using server = await start(() => json({}, 200, { etag: '"a"' }));
    for (const id of [undefined, "app"]) {
      const github = wrapGitHub(server.octokit, { id, policy: { cache: {} } });
      for (let call = 0; call < 2; call++) await github.repos.get(REPO);
    }
    expect(server.requests.map(({ headers }) => headers["if-none-match"])).toEqual([
      undefined,
      undefined,
      undefined,
      '"a"',
    ]);
  });

  test("the given client is unchanged, and still throws", async () => {
    using server = await start(() => json({ message: `No ${TOKEN}` }, 404));
    const state = () => inspect([Object.keys(server.octokit), server.octokit.request.endpoint.DEFAULTS], { depth: 4 });
    const before = state();
    await server.github.repos.get(REPO);
    expect(state()).toBe(before);
    await expect(server.octokit.rest.repos.get(REPO)).rejects.toMatchObject({ status: 404 });
    expect(await attemptAsync(() => server.octokit.rest.repos.get(REPO), fromGitHubError)).toFailWith("NotFound", {
      status: 404,
    });
  });

  test("stubs on the given client take effect, and what they throw is read", async () => {
    using server = await start(() => json({}));
    const create = vi
      .fn<(params: object) => Promise<object>>()
      .mockResolvedValueOnce({ data: { number: 1 } })
      .mockRejectedValue(Object.assign(new Error("Down"), { status: 502 }));
    server.octokit.rest.issues.create = create;
    server.octokit.graphql = async () => ({ a: 1 });
    expect(await server.github.issues.create(ISSUE)).toBeSuccess({ data: { number: 1 } });
    expect(await server.github.issues.create(ISSUE)).toFailWith("Unavailable", { outcome: "unknown", attempts: 1 });
    expect(await server.github.graphql("{ a }")).toBeSuccess({ a: 1 });
    expect(create).toHaveBeenLastCalledWith(expect.objectContaining(ISSUE));
    expect(server.requests).toEqual([]);
  });

  test("a bare write's outcome is unknown after a lost reply, and a read's is not", async () => {
    using server = await start({ fault: "reset" });
    const bare = (method) =>
      attemptAsync(() => server.octokit.request(`${method} /a`, { request: { retries: 0 } }), fromGitHubError);
    expect(await bare("POST")).toFailWith("Network", { outcome: "unknown" });
    expect(await bare("GET")).toFailWith("Network", { outcome: "not-applied" });
  });
});

test("a write that a plugin holds past its deadline is never sent", async () => {
  using server = await serve(() => json({}));
  const octokit = GIVEN["@actions/github"](server.url);
  let release, late;
  const held = new Promise((resolve) => (release = resolve));
  octokit.hook.wrap("request", (request, options) => (late = held.then(() => request(options))));
  expect(await wrapGitHub(octokit).issues.create(ISSUE, { timeoutMs: 20 })).toFailWith("Timeout", {
    outcome: "not-applied",
  });
  release();
  await late.catch(() => {});
  expect(server.requests).toEqual([]);
});

test("anything but an Octokit, or a blank id, is refused", () => {
  expect(() => wrapGitHub(Promise.resolve())).toThrow("await it first");
  expect(() => wrapGitHub(new Rest20(), { id: " " })).toThrow("id must be");
});
