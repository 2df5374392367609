import { watchMembers } from "@org/fault-server";
import { setupServer } from "msw/node";
import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";
import { createGitHub } from "../index.js";
import { allRoutes } from "../request/routes.js";
import { scenarios, SEED } from "../test-support/mock-scenarios.js";
import { OPERATIONS, undocumented, violations } from "../test-support/spec.js";
import { REPO } from "../test-support/start.js";
import { mockGitHub } from "../testing.js";
import { HANDLERS } from "./handlers.js";
import { nameOf, readRequest } from "./read-request.js";

const read = watchMembers(HANDLERS);
const mock = mockGitHub();
const server = setupServer(...mock.handlers);
const replies: Promise<{ operation: string; status: number; data: unknown }>[] = [];
const MODELLED = Object.keys(HANDLERS).filter((operation) => nameOf(operation) === operation);

server.events.on("response:mocked", ({ request: { url, method }, response }) => {
  if (!response.ok) return;
  const data = response.headers.get("content-type")?.includes("json") ? response.clone().json() : undefined;
  const named = readRequest(new Request(url, { method }), new URL(url).pathname, 0);
  replies.push(named.then(async ({ operation }) => ({ operation, status: response.status, data: await data })));
});
beforeAll(() => server.listen({ onUnhandledRequest: "error" }));
afterAll(() => server.close());
beforeEach(() => {
  mock.reset();
  mock.seed(SEED);
});

function described(operation: string) {
  const { method, url } = allRoutes().get(operation)!;
  const route = `${method} ${url.replace(/\{\?.*/, "").replace("{base}...{head}", "{basehead}")}`;
  return OPERATIONS.find((each) => each.route === route)!;
}

scenarios(mock);

// These two come last, since they judge what the scenarios did.
test("every modelled reply has a documented status, fits its schema and invents no field", async () => {
  const seen = (await Promise.all(replies)).filter(({ operation }) => operation !== "request");
  expect(MODELLED.filter((name) => !seen.some(({ operation }) => operation === name))).toEqual([]);
  const problems = seen.flatMap(({ operation, status, data }) => {
    // An archive is documented as the redirect, which fetch follows.
    const response = described(operation).responses.find(
      (each) => each.status === (operation.endsWith("Archive") ? 302 : status),
    );
    const schema = Object.fromEntries(response?.content ?? [])["application/json"]?.schema;
    if (!response || (data !== undefined && !schema)) return [`${operation}: status ${status}`];
    const found = data === undefined ? [] : [...violations(schema, data), ...undocumented([schema], data)];
    return found.map((problem) => `${operation}: ${problem}`);
  });
  expect([...new Set(problems)]).toEqual([]);
}, 60_000);

/** Parameters that the mock takes and ignores, each with the reason why no answer of GitHub's would change. */
const HARMLESS = {
  "they find the repository before any handler runs": / (owner|repo)$/,
  "no modelled reply shows it": / (team_id|enable_debug_logging)$|^checks\.\w+ actions$/,
  "there are no notifications": /^activity\.markNotificationsAsRead /,
  "it only allows operators, which are refused": / advanced_search$/,
};

test("each parameter of a modelled operation is read, harmless or refused", async () => {
  const github = createGitHub({ auth: "octocat" });
  const ignored = [];
  for (const operation of MODELLED) {
    const { parameterNames, bodyNames, pathParams } = described(operation);
    const [scope = "", method = ""] = operation.split(".");
    for (const name of new Set([...parameterNames, ...bodyNames])) {
      const member = `${operation} ${name}`;
      if (read.get(operation)?.has(name) || Object.values(HARMLESS).some((each) => each.test(member))) continue;
      const { error } = await Object(github)[scope][method]({ ...pathParams, ...REPO, q: "x", [name]: "x" });
      if (!error?.message.includes(`${name} in ${operation}. Answer it with mock.reply`)) ignored.push(member);
    }
  }
  expect(ignored).toEqual([]);
});
