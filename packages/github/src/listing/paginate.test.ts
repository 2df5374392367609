import { json, type Answer, type Received } from "@org/fault-server";
import { orThrow } from "@org/integration-core";
import { expect, test } from "vitest";
import { REPO, start } from "../test-support/start.js";

const numberOf = ({ url }: Received) => Number(url.searchParams.get("page") ?? 1);
const page = (request: Received, body: unknown = [numberOf(request)]): Answer =>
  json(
    body,
    200,
    numberOf(request) < 3
      ? { link: `<${request.url.origin}/list?q=is:open&page=${numberOf(request) + 1}>; rel="next"` }
      : {},
  );

test("pages are fetched when asked for, by their exact link, and each is retried alone", async () => {
  using server = await start((request, index) => ({ ...page(request), ...(index === 1 && { fault: "cut" }) }), {
    policy: { retry: { baseDelayMs: 1 } },
  });
  const { github } = server;
  expect(await github.paginate(github.issues.listForRepo, REPO)).toBeSuccess([1, 2, 3]);
  expect(server.requests.map(({ url }) => url.search)).toEqual([
    "",
    "?q=is:open&page=2",
    "?q=is:open&page=2",
    "?q=is:open&page=3",
  ]);
  for await (const first of github.paginate.iterator("GET /user/repos")) {
    expect(first).toBeSuccess({ data: [1] });
    break;
  }
  expect(await github.paginate("GET /user/repos", ({ data }, done) => (done(), data.map(String)))).toBeSuccess(["1"]);
  expect(server.requests).toHaveLength(6);
});

test.each<[Answer, string]>([
  [{ ...json([2]), fault: "cut" }, "Network"],
  [json({ message: "Conflict" }, 409), "Conflict"],
  [json({}, 202), "HttpException"],
  [json({ message: "not a list" }), "HttpException"],
])("a second page of %j fails the listing, which can be resumed", async (answer, kind) => {
  using server = await start((request, index) => (index === 1 ? answer : page(request)));
  const failed = await server.github.paginate("GET /user/repos");
  expect(failed).toFailWith(kind as never);
  const resumeFrom = failed.isErr && failed.error.details?.resumeFrom;
  expect(await server.github.paginate("GET /user/repos", {}, { resumeFrom })).toBeSuccess([2, 3]);
});

test("a link that loops or leaves the origin is an error", async () => {
  using other = await start(json([]));
  for (const [link, code] of [
    ["/list?page=2", "PaginationLoop"],
    [other.url, "ForeignNextPage"],
  ]) {
    using server = await start(json([1], 200, { link: `<${link}>; rel="next"` }));
    expect(await server.github.paginate("GET /user/repos")).toFailWith("HttpException", { code });
  }
  expect(other.requests).toHaveLength(0);
});

test("a search says so if any page was incomplete", async () => {
  using server = await start((request) =>
    page(request, { total_count: 3, incomplete_results: numberOf(request) === 2, items: [numberOf(request)] }),
  );
  const items = orThrow(await server.github.paginate(server.github.search.repos, { q: "a" }));
  expect([[...items], items.incomplete_results, items.total_count]).toEqual([[1, 2, 3], true, 3]);
});

test("a comparison is paged by its total", async () => {
  using server = await start((request) =>
    json({ url: "u", files: [], total_commits: 2, commits: [numberOf(request)] }),
  );
  expect(
    await server.github.paginate(server.github.repos.compareCommits, { ...REPO, base: "a", head: "b", per_page: 1 }),
  ).toBeSuccess([1, 2]);
});

test("request.signal and timeoutMs bind the whole, the policy's deadline only each page", async () => {
  const controller = new AbortController();
  using server = await start((request) => ({ ...page(request, [1, 2, 3, 4, 5]), trickleMs: 40 }), {
    policy: { timeoutMs: 600 },
  });
  expect(await server.github.paginate("GET /user/repos")).toBeSuccess();
  expect(await server.github.paginate("GET /user/repos", {}, { timeoutMs: 400 })).toFailWith("Timeout");
  expect(
    await server.github.paginate(
      "GET /user/repos",
      { request: { signal: controller.signal } },
      () => (controller.abort(), []),
    ),
  ).toFailWith("Cancelled");
  expect(await server.github.paginate("GET /user/repos", () => JSON.parse("{"))).toFailWith("UnexpectedException");
});

test("with the cache on, pages but the last are revalidated, and none is served stale", async () => {
  const tagged = (request: Received): Answer => ({
    ...page(request),
    headers: { ...page(request).headers, etag: '"e"' },
  });
  const answer = (request: Received, index: number) =>
    index >= 6 ? json({}, 500) : request.headers["if-none-match"] ? { status: 304 } : tagged(request);
  using server = await start(answer, { policy: { cache: {} } });
  for (let run = 0; run < 2; run++) expect(await server.github.paginate("GET /user/repos")).toBeSuccess([1, 2, 3]);
  expect(server.requests.slice(3).map(({ headers }) => headers["if-none-match"])).toEqual(['"e"', '"e"', undefined]);
  expect(await server.github.paginate("GET /user/repos")).toFailWith("Unavailable");
});
