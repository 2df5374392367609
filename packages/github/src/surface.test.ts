import { Octokit } from "@octokit/rest";
import { json } from "@org/fault-server";
import { expect, test } from "vitest";
import { createGitHub } from "./index.js";
import { REPO, start, TOKEN } from "./test-support/start.js";

test("every method of the SDK resolves to Unavailable on a 500", async () => {
  using server = await start(json({ message: "Server Error" }, 500));
  let walked = 0;
  for (const [namespace, methods] of Object.entries(new Octokit().rest)) {
    for (const [name, { endpoint }] of Object.entries(methods)) {
      const params = Object.fromEntries(
        [...endpoint.DEFAULTS.url.matchAll(/\{([\w-]+)\}/g)].map(([, variable]) => [variable, "x"]),
      );
      const result = await Object(server.github)[namespace][name](params);
      expect(result).toFailWith("Unavailable", { operation: `${namespace}.${name}`, status: 500, vendor: "github" });
      expect(server.requests[walked++]?.method).toBe(endpoint.DEFAULTS.method);
    }
  }
  expect(walked).toBeGreaterThanOrEqual(1028);
  expect(await server.github.request("GET /user")).toFailWith("Unavailable");
  expect(await server.github.graphql("{ viewer { login } }")).toFailWith("Unavailable");
});

test("requests and values are the SDK's own", async () => {
  using server = await start(json({ data: { id: 1 } }, 200, { date: "fixed" }));
  const octokit = new Octokit({ auth: TOKEN, baseUrl: server.url });
  const calls = [
    (client: Octokit) => client.rest.repos.getContent({ ...REPO, path: "a b/ü?#.md", ref: "x&y" }),
    (client: Octokit) => client.repos.addStatusCheckContexts({ ...REPO, branch: "main", contexts: ["ci"] }),
    (client: Octokit) => client.request({ method: "PATCH", url: "/repos/{owner}/{repo}", ...REPO, name: "new" }),
    (client: Octokit) =>
      client.graphql("query ($id: ID!) { node(id: $id) { id } }", { id: 1, headers: { "x-extra": "1" } }),
  ];
  for (const call of calls) {
    const theirs = await call(octokit);
    expect(await call(server.github as never)).toBeSuccess(theirs);
    const [sdk, ours] = server.requests.slice(-2).map(({ at: _at, ...request }) => request);
    expect(ours).toEqual(sdk);
  }
});

test("GraphQL on Enterprise Server has its own path", async () => {
  using server = await start(json({ data: {} }));
  expect(await createGitHub({ auth: TOKEN, baseUrl: `${server.url}/api/v3/` }).graphql("{ a }")).toBeSuccess({});
  expect(server.requests[0]?.url.pathname).toBe("/api/graphql");
});

test("anonymous calls must be asked for", async () => {
  using server = await start(json({}), { auth: undefined, anonymous: true });
  expect(await server.github.repos.get(REPO)).toBeSuccess();
  expect(server.requests[0]?.headers.authorization).toBeUndefined();
});

test("extend reaches Octokit's hooks, but a retrying hook cannot duplicate a write", async () => {
  using server = await start(json({}, 502), {
    extend: (octokit) => {
      octokit.hook.before("request", (options) => void (options.headers["x-hooked"] = "yes"));
      octokit.hook.wrap("request", async (request, options) =>
        Promise.resolve(request(options)).catch(() => request(options)),
      );
    },
  });
  expect(await server.github.issues.create({ ...REPO, title: "Bug" })).toFailWith("Unavailable", {
    outcome: "unknown",
  });
  expect(server.requests.map(({ headers }) => headers["x-hooked"])).toEqual(["yes"]);
});

test("the SDK's spelling of signal works, and a fetch of the user's is used", async () => {
  const seen: string[] = [];
  using server = await start(json({}), { request: { fetch: (url, init) => (seen.push(url), fetch(url, init)) } });
  expect(await server.github.repos.get({ ...REPO, request: { signal: AbortSignal.abort() } })).toFailWith("Cancelled");
  expect(await server.github.repos.get(REPO)).toBeSuccess();
  const closed = createGitHub({ auth: TOKEN, baseUrl: server.url, request: { signal: AbortSignal.abort() } });
  expect(await closed.repos.get(REPO)).toFailWith("Cancelled", { attempts: 0 });
  expect([seen.length, server.requests.length]).toEqual([1, 1]);
});
