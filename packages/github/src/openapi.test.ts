// Our guards and reply checks against all of GitHub's OpenAPI description.
import { paginatingEndpoints } from "@octokit/plugin-paginate-rest";
import { html, json, type Answer } from "@org/fault-server";
import { expect, test } from "vitest";
import { allRoutes } from "./request/routes.js";
import { OPERATIONS, sample } from "./test-support/spec.js";
import { start } from "./test-support/start.js";

const MARKED = { "x-github-request-id": "R" };
const methodNames = new Map(
  [...allRoutes()].map(([name, { method, url }]) => [`${method} ${url.replace(/\{\?.*/, "")}`, name]),
);

type Operation = (typeof OPERATIONS)[number];

/** Calls an operation by its method if Octokit has one, and gives the vendor's answer the chance to change between calls. */
async function vendor() {
  const state = { answer: (): Answer => ({}) };
  const server = await start(() => state.answer());
  function call({ route, pathParams }: Operation, answer: Answer, params: object = {}) {
    state.answer = () => answer;
    const [namespace, name = ""] = methodNames.get(route)?.split(".") ?? [];
    const all = { ...pathParams, ...params };
    return namespace ? Object(server.github)[namespace][name](all) : server.github.request(route, all);
  }
  return Object.assign(server, { state, call });
}

function answerFor(status: number, [type, { schema }]: Operation["responses"][number]["content"][number]): Answer {
  const isJson = type.includes("json") || type.endsWith(".object");
  return {
    status,
    headers: { ...MARKED, "content-type": `${type}; charset=utf-8` },
    body: isJson ? JSON.stringify(sample(schema)) : "<p>text",
  };
}

test("every documented success, in every documented media type, is Ok", async () => {
  using server = await vendor();
  const refused: string[] = [];
  for (const operation of OPERATIONS) {
    for (const { status, content } of operation.responses.filter((each) => each.status < 300)) {
      const forms = content.map((each) => [each[0], answerFor(status, each)] as const);
      for (const [accept, answer] of forms.length > 0 ? forms : [[undefined, { status }] as const]) {
        const result = await server.call(operation, answer, accept ? { headers: { accept } } : {});
        if (result.isErr) refused.push(`${operation.route} ${status} ${accept}: ${result.error.message}`);
      }
    }
  }
  expect(refused).toEqual([]);
  expect(server.requests.length).toBeGreaterThan(1_200);
});

test("a proxy's page is never Ok, whatever media type was asked for", async () => {
  using server = await vendor();
  const passed: string[] = [];
  for (const operation of OPERATIONS) {
    const named = operation.description.match(/application\/(vnd\.github[\w.+-]*\w|sarif\+json|octet-stream)/g) ?? [];
    for (const accept of new Set(["application/vnd.github.v3+json", ...named]))
      if ((await server.call(operation, html("<html>Sign in"), { headers: { accept } })).isOk)
        passed.push(`${operation.route} ${accept}`);
  }
  expect(passed).toEqual([]);
});

test("half of a JSON reply is never Ok, where a media type only chooses the fields", async () => {
  using server = await vendor();
  const choosing = OPERATIONS.filter(({ description }) => description.includes("body_html"));
  expect(choosing.length).toBeGreaterThan(30);
  for (const operation of choosing) {
    for (const format of ["raw", "text", "html", "full"]) {
      const half = { headers: { ...MARKED, "content-type": "application/json" }, body: '{"id":1,"bo' };
      expect(await server.call(operation, half, { mediaType: { format } })).toFailWith("HttpException", {
        code: "UnexpectedFormat",
      });
    }
  }
});

test("every documented body field is sent in the body, to the operation's own path", async () => {
  using server = await vendor();
  const lost: string[] = [];
  for (const operation of OPERATIONS.filter(({ route }) => methodNames.has(route))) {
    const fields = Object.entries(Object(operation.body)).filter(([name]) => !(name in operation.pathParams));
    if (Array.isArray(operation.body) || fields.length === 0) continue;
    const result = await server.call(operation, json({}), Object.fromEntries(fields));
    const sent = result.isOk && server.requests.at(-1)!.body.toString();
    // For a few, Octokit makes the one field the whole body.
    if (!sent || !(sent.startsWith("[") || fields.every(([name]) => name in JSON.parse(sent))))
      lost.push(operation.route);
  }
  expect(lost).toEqual([]);
});

test("every documented failure is an Err of a kind that fits its status", async () => {
  using server = await vendor();
  const kinds: Record<number, Set<string>> = {};
  for (const operation of OPERATIONS) {
    // A rate limit would close the gate on the rest, and redirects have tests of their own.
    for (const { status } of operation.responses.filter((each) => each.status >= 400 && each.status !== 429)) {
      const result = await server.call(operation, json({ message: "No" }, status));
      (kinds[status] ??= new Set()).add(result.isErr ? result.error.kind : "Ok");
    }
  }
  expect(Object.entries(kinds).map(([status, seen]) => `${status} ${[...seen].join()}`)).toEqual([
    "400 InvalidRequest",
    "401 Unauthenticated",
    "402 HttpException",
    "403 Forbidden",
    "404 NotFound",
    "405 Conflict",
    "406 InvalidRequest",
    "409 Conflict",
    "410 NotFound",
    "412 Conflict",
    "413 InvalidRequest",
    "422 InvalidRequest",
    "500 Unavailable",
    "503 Unavailable",
  ]);
});

test("a file that is documented as a redirect comes from its storage host, even if it is HTML", async () => {
  const stored = { "content-disposition": "attachment", "x-ms-request-id": "R" };
  using storage = await start(({ url }) => html("<p>a report", 200, url.pathname === "/file" ? stored : {}));
  using server = await vendor();
  const redirecting = OPERATIONS.filter(
    ({ route, responses }) => responses.some(({ status }) => status === 302) && !route.includes("members"),
  );
  expect(redirecting.length).toBeGreaterThan(10);
  for (const operation of redirecting) {
    const to = (path: string) => server.call(operation, { status: 302, headers: { location: storage.url + path } });
    expect(await to("/file")).toBeSuccess({ data: "<p>a report" });
    expect(await to("/sign-in")).toFailWith("HttpException", { code: "UnexpectedFormat" });
  }
  expect(storage.requests.filter(({ headers }) => headers.authorization)).toEqual([]);
});

test("every route that Octokit pages, or that is documented as paged, is walked to its end", async () => {
  using server = await vendor();
  const paged = OPERATIONS.filter(
    ({ route, parameterNames }) =>
      paginatingEndpoints.some((each) => each === route) ||
      parameterNames.some((name) => /^(per_page|page|cursor)$/.test(name)),
  );
  const short: string[] = [];
  for (const { route, pathParams, responses } of paged) {
    const [content] = responses.find(({ status }) => status === 200)?.content ?? [];
    const page = content ? answerFor(200, content) : json([{}]);
    const before = server.requests.length;
    const link = { link: `<${server.url}/next>; rel="next"` };
    server.state.answer = () => ({
      ...page,
      headers: { ...page.headers, ...(server.requests.length === before + 1 && link) },
    });
    const items = await server.github.paginate(route, pathParams as {});
    if (items.isErr || items.value.length !== 2 || items.value.incomplete_results) short.push(route);
  }
  expect(short).toEqual([]);
  expect(paged.length).toBeGreaterThan(250);
});
