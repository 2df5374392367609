import { json, type Received } from "@org/fault-server";
import { collect } from "@org/integration-core";
import { Octokit } from "octokit";
import { expect, test } from "vitest";
import { wrapGitHub } from "../index.js";
import { start, TOKEN } from "../test-support/start.js";

const QUERY = "query ($cursor: String) { repository { issues(first: 2, after: $cursor) { nodes { n } } } }";
const BACK = QUERY.replace("first: 2, after", "last: 2, before");
const cursorOf = ({ body }: Received): number => Number(JSON.parse(body.toString()).variables?.cursor ?? 0);
const reply = (issues: object) => json({ data: { viewer: { login: "a" }, repository: { name: "web", issues } } });

/** Three pages. Each node has a connection of its own, which is not the one to follow. */
function pages(request: Received, [more, cursor] = ["hasNextPage", "endCursor"], other = {}) {
  const at = cursorOf(request);
  const nodes = [at, at + 1].map((n) => ({ n, labels: { pageInfo: { hasNextPage: true } } }));
  return reply({
    totalCount: 6,
    nodes,
    edges: [{ at }],
    pageInfo: { [more]: at < 4, [cursor]: `${at + 2}`, ...other },
  });
}

test.each<[string, string, object | undefined, [string, string] | undefined]>([
  ["forwards", QUERY, { owner: "acme" }, undefined],
  ["from a given cursor", QUERY, { cursor: "2" }, undefined],
  ["backwards", BACK, undefined, ["hasPreviousPage", "startCursor"]],
])("%s, it sends and gives what Octokit's plugin does", async (_, query, variables, names) => {
  using server = await start((request) => pages(request, names));
  const octokit = new Octokit({ auth: TOKEN, baseUrl: server.url, throttle: { enabled: false } as never });
  const theirs = await octokit.graphql.paginate(query, variables);
  const bodies = () => server.requests.map(({ body }) => JSON.parse(body.toString()));
  const sent = bodies();
  for (const github of [server.github, wrapGitHub(octokit)])
    expect(await github.graphql.paginate(query, variables as never)).toBeSuccess(theirs);
  expect(bodies()).toEqual([...sent, ...sent, ...sent]);
  expect(sent.length).toBeGreaterThan(1);
});

test("a query that goes back is followed though it selects both directions", async () => {
  using server = await start((request) => pages(request, ["hasPreviousPage", "startCursor"], { hasNextPage: false }));
  expect(await server.github.graphql.paginate(BACK)).toBeSuccess({
    repository: { issues: { edges: [{ at: 0 }, { at: 2 }, { at: 4 }] } },
  });
});

test("pages are fetched as they are asked for, and a failure says where to go on", async () => {
  using server = await start((request, index) =>
    index === 2 ? json({ errors: [{ message: "No" }] }) : pages(request),
  );
  const { iterator } = server.github.graphql.paginate;
  for await (const page of iterator(QUERY)) if (page.isOk) break;
  expect(server.requests).toHaveLength(1);
  const failed = await collect(iterator(QUERY), () => []);
  expect(failed.isErr && failed.error.details?.resumeFrom).toBe("2");
  expect(await collect(iterator(QUERY, {}, { resumeFrom: "2" }), (page) => [page])).toBeSuccess([
    { repository: { issues: { edges: [{ at: 2 }] } } },
    { repository: { issues: { edges: [{ at: 4 }] } } },
  ]);
});

test.each<[string, string, (at: number) => object, string, number]>([
  ["no pageInfo", QUERY, () => ({ nodes: [] }), "MissingPageInfo", 1],
  ["no hasNextPage", QUERY, () => ({ pageInfo: { endCursor: "1" } }), "MissingPageInfo", 1],
  ["no cursor", QUERY, () => ({ pageInfo: { hasNextPage: true } }), "MissingNextPage", 1],
  ["a cursor that stays", QUERY, () => ({ pageInfo: { hasNextPage: true, endCursor: "1" } }), "PaginationLoop", 2],
  ["a circle", QUERY, (at) => ({ pageInfo: { hasNextPage: true, endCursor: `${(at % 2) + 1}` } }), "PaginationLoop", 3],
  ["no variable", "{ a }", () => ({ pageInfo: { hasNextPage: true, endCursor: "1" } }), "no $cursor", 1],
  ["a mutation", "mutation ($cursor: String) { a }", () => ({}), "mutation", 0],
])("%s is a failure, not a short listing", async (_, query, issues, reason, sent) => {
  using server = await start((request) => reply(issues(cursorOf(request))));
  const result = await server.github.graphql.paginate(query);
  expect(result.isErr && result.error.message).toContain(reason);
  expect(server.requests).toHaveLength(sent);
});
