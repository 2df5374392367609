import { json, type Received } from "@org/fault-server";
import { orThrow } from "@org/integration-core";
import { expect, test } from "vitest";
import { REPO, start } from "../test-support/start.js";

const numbers = (from: number, to: number) =>
  Array.from({ length: Math.max(0, to - from) }, (_, index) => from + index);

/** Serves `count` items, 100 a page. */
const listing =
  (count: number, wrap: (items: number[]) => unknown = (items) => items) =>
  ({ url }: Received) => {
    const page = Number(url.searchParams.get("page") ?? 1);
    const link = `<${url.origin}${url.pathname}?per_page=100&page=${page + 1}>; rel="next"`;
    return json(wrap(numbers((page - 1) * 100, Math.min(count, page * 100))), 200, page * 100 < count ? { link } : {});
  };
const of = (total_count: number) => (items: number[]) => ({ total_count, incomplete_results: false, items });

test.each<[string, number, ReturnType<typeof of> | undefined, boolean]>([
  ["/search/issues", 1_000, of(2_300), true],
  ["/search/issues", 250, of(250), false],
  ["/repos/o/r/pulls/1/commits", 250, undefined, true],
  ["/repos/o/r/pulls/1/commits", 249, undefined, false],
  ["/repos/o/r/pulls/1/files", 3_000, undefined, true],
  ["/users/u/events", 300, undefined, true],
  ["/repos/o/r/issues/events", 400, undefined, false],
])("%s with %i items says whether it was capped", async (path, count, wrap, isCapped) => {
  using server = await start(listing(count, wrap));
  for (const resumeFrom of [undefined, `${server.url}${path}?per_page=100&page=3`]) {
    const items = orThrow(await server.github.paginate(`GET ${path}`, {}, { resumeFrom }));
    expect([items.at(-1), items.incomplete_results === true]).toEqual([count - 1, isCapped]);
  }
});

test.each([
  json({ total_count: 0, workflow_runs: [] }),
  json({ message: "Only the first 1000 search results are available" }, 422),
])("a page past the cap ends the listing as incomplete: %j", async (answer) => {
  using server = await start((request, index) => (index === 0 ? listing(200, of(2_300))(request) : answer));
  const items = orThrow(await server.github.paginate("GET /things"));
  expect([items.length, items.incomplete_results]).toEqual([100, true]);
});

test.each([true, false])("a comparison is walked from its oldest commit, with links: %s", async (hasLinks) => {
  const wrap = (commits: number[]) => ({ url: "u", total_commits: 320, commits, files: [] });
  using server = await start((request) => {
    const page = request.url.search ? listing(320, wrap)(request) : json(wrap(numbers(70, 320)));
    return hasLinks ? page : { ...page, headers: { "content-type": "application/json" } };
  });
  expect(
    await server.github.paginate(server.github.repos.compareCommitsWithBasehead, { ...REPO, basehead: "a...b" }),
  ).toBeSuccess(numbers(0, 320));
});

test("rebaseLinks takes a link's path and query to the client's origin, and nothing else of it", async () => {
  using named = await start(json([9]));
  const link = `<${named.url}//${named.url.slice("http://".length)}/pulls?page=2>; rel="next"`;
  using server = await start([json([1], 200, { link }), json([2])], { rebaseLinks: true });
  expect(await server.github.paginate(server.github.pulls.list, REPO)).toBeSuccess([1, 2]);
  expect(server.requests[1]?.url.search).toBe("?page=2");
  expect(named.requests).toEqual([]);
});

test("one listing can be iterated twice at once", async () => {
  using server = await start(listing(200, of(300)));
  const pages = server.github.paginate.iterator("GET /things");
  const flags = async () => {
    const seen = [];
    for await (const page of pages) seen.push(orThrow(page).data.incomplete_results);
    return seen;
  };
  expect(await Promise.all([flags(), flags()])).toEqual([
    [false, true],
    [false, true],
  ]);
});
