import { html, json, type Answer } from "@org/fault-server";
import { expect, test } from "vitest";
import { ISSUE, REPO, start } from "../test-support/start.js";

const DATE = "Wed, 01 Jan 2031 00:00:00 GMT";
const spent = { "x-ratelimit-remaining": "0", date: DATE, "x-ratelimit-reset": String(Date.parse(DATE) / 1000 + 120) };
const said = (status: number, message: string, headers = {}, errors?: unknown[]) =>
  json({ message, errors }, status, { "x-github-request-id": "R1", ...headers });
const refused = { outcome: "not-applied" };

test.each<[string, Answer, string, object]>([
  [
    "a primary limit, by the reply's clock",
    said(403, "API rate limit exceeded", spent),
    "RateLimited",
    { retryAfterMs: 121_000, requestId: "R1", ...refused },
  ],
  [
    "a secondary limit with a wait",
    said(403, "You have exceeded a secondary rate limit", { "retry-after": "30" }),
    "RateLimited",
    { retryAfterMs: 30_000 },
  ],
  [
    "a secondary limit ignores the hourly reset",
    said(403, "secondary rate limit", { ...spent, "x-ratelimit-remaining": "9" }),
    "RateLimited",
    { retryAfterMs: 60_000 },
  ],
  ["a bare 429", html("slow down", 429), "RateLimited", { retryAfterMs: 60_000 }],
  [
    "a limit whose body is cut",
    { ...said(403, "API rate limit exceeded", spent), fault: "cut" },
    "RateLimited",
    { retryAfterMs: 121_000 },
  ],
  [
    "content made too fast",
    said(422, "Validation Failed", {}, [{ code: "custom", message: "was submitted too quickly" }]),
    "RateLimited",
    refused,
  ],
  ["abuse", said(422, "Validation Failed", {}, [{ code: "abuse" }]), "RateLimited", { code: "abuse" }],
  [
    "a permission, with no quota left",
    said(403, "Resource not accessible by integration", {
      ...spent,
      "x-accepted-github-permissions": "issues=write,contents=read; pull_requests=write",
    }),
    "Forbidden",
    { needed: ["issues=write", "contents=read"], details: { alternatives: [["pull_requests=write"]] } },
  ],
  [
    "single sign-on",
    said(403, "SAML", { "x-github-sso": "required; url=https://example.test/sso?a=1" }),
    "Forbidden",
    { helpUrl: "https://example.test/sso?a=1" },
  ],
  ["a bad token", said(401, "Bad credentials"), "Unauthenticated", { transient: false }],
  ["an archived repository", said(403, "Repository was archived so is read-only."), "Conflict", refused],
  ["a moved base", said(405, "Base branch was modified."), "Conflict", { transient: true }],
  ["an unmergeable pull request", said(405, "Pull Request is not mergeable"), "Conflict", { transient: false }],
  [
    "a duplicate",
    said(422, "Validation Failed", {}, [{ code: "already_exists", field: "name" }]),
    "Conflict",
    { code: "already_exists" },
  ],
  ["errors as strings", said(422, "Validation Failed", {}, ["Update is not a fast forward"]), "Conflict", {}],
  ["a missing ref", said(422, "Reference does not exist"), "NotFound", {}],
  [
    "validation",
    said(422, "Validation Failed", {}, [{ code: "missing_field", field: "title" }]),
    "InvalidRequest",
    { problems: [{ field: "title", message: "missing_field" }] },
  ],
  ["gone", said(410, "Gone"), "NotFound", {}],
  ["an outage", html("<h1>502</h1>", 502), "Unavailable", { outcome: "unknown", status: 502 }],
  ["an odd status", said(402, "Payment"), "HttpException", refused],
  ["a reset, with no invented status", { fault: "reset" }, "Network", { status: undefined, outcome: "unknown" }],
])("%s", async (_, answer, kind, fields) => {
  using server = await start(answer);
  expect(await server.github.issues.create(ISSUE)).toFailWith(kind as never, fields as never);
});

test.each<[object, string, object]>([
  [
    { data: { a: null }, errors: [{ type: "NOT_FOUND", message: "no" }] },
    "NotFound",
    { code: "NOT_FOUND", status: 200, ...refused },
  ],
  [
    { errors: [{ type: "INSUFFICIENT_SCOPES", message: "requires one of the following scopes: ['read:org']" }] },
    "Forbidden",
    { needed: ["read:org"] },
  ],
  [{ errors: [{ type: "RATE_LIMITED", message: "" }] }, "RateLimited", refused],
  [{ errors: [{ type: "MAX_NODE_LIMIT_EXCEEDED" }] }, "InvalidRequest", {}],
  [{ errors: [{ message: "Parse error", locations: [] }] }, "InvalidRequest", refused],
  [
    { data: null, errors: [{ message: "Something went wrong while executing your query." }] },
    "Unavailable",
    { outcome: "unknown" },
  ],
  [
    { data: { a: { id: 1 }, b: null }, errors: [{ type: "FORBIDDEN" }] },
    "Forbidden",
    { outcome: "unknown", details: { data: { a: { id: 1 } } } },
  ],
  [{}, "HttpException", {}],
])("a mutation answered %j", async (body, kind, fields) => {
  using server = await start(json(body));
  expect(await server.github.graphql("mutation { a b }")).toFailWith(kind as never, fields as never);
  expect(await server.github.request("POST /graphql", { query: "mutation { a b }" })).toFailWith(kind as never);
});

test("each resource has its gate, a secondary limit closes all, and rateLimit.get never waits", async () => {
  using server = await start([
    json({ items: [] }, 200, { ...spent, "x-ratelimit-resource": "search" }),
    json({}),
    said(403, "secondary rate limit"),
    json({}),
  ]);
  const { github } = server;
  expect(await github.search.repos({ q: "a" })).toBeSuccess();
  expect(await github.request("GET /search/issues", { q: "a" })).toFailWith("RateLimited", { attempts: 0 });
  expect(await github.search.code({ q: "a" })).toBeSuccess();
  expect(await github.repos.get(REPO)).toFailWith("RateLimited", { attempts: 1 });
  expect(await github.graphql("{ a }")).toFailWith("RateLimited", { attempts: 0 });
  expect(await github.rateLimit.get()).toBeSuccess();
});
