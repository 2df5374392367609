import { json } from "@org/fault-server";
import { collect } from "@org/integration-core";
import { expect, test } from "vitest";
import { RETRYING, start } from "../test-support/start.js";

const page = (id: string, next_cursor = "") => json({ ok: true, members: [id], response_metadata: { next_cursor } });
const ARGS = Object.freeze({ channel: "C1", limit: 1 });

test("each page is retried alone, and the arguments are left as they were", async () => {
  using server = await start([page("a", "c1"), json({}, 500), page("b")], RETRYING);
  expect(await collect(server.slack.paginate("conversations.members", ARGS), ({ members }) => members)).toBeSuccess([
    "a",
    "b",
  ]);
  expect([0, 1, 2].map(server.fields)).toEqual([
    { channel: "C1", limit: "1" },
    expect.objectContaining({ cursor: "c1" }),
    expect.objectContaining({ cursor: "c1" }),
  ]);
});

test("a failure is the last item and says where to resume; a repeated cursor is one", async () => {
  using server = await start([page("a", "c1"), json({}, 500), page("b", "c2"), page("c", "c1")]);
  const list = (resumeFrom?: string) =>
    collect(server.slack.paginate("conversations.members", ARGS, { resumeFrom }), ({ members }) => members);
  expect(await list()).toFailWith("Unavailable", { details: { resumeFrom: "c1" } });
  expect(await list("c1")).toFailWith("HttpException", { code: "PaginationLoop" });
  expect(server.fields(2).cursor).toBe("c1");
});

test("more pages with no way to them is an error, not a short list", async () => {
  using server = await start(json({ ok: true, messages: [], has_more: true }));
  expect(await collect(server.slack.paginate("conversations.history", ARGS), () => [])).toFailWith("HttpException", {
    code: "MissingNextPage",
  });
});

const field = (body: Buffer, name: string) => new URLSearchParams(body.toString()).get(name);

test.each<[string, (paging: object) => object]>([
  ["files.list", (paging) => ({ files: [], paging })],
  ["team.integrationLogs", (paging) => ({ logs: [], paging })],
  ["search.messages", (paging) => ({ messages: { paging } })],
  ["search.all", (paging) => ({ messages: { paging: { page: 1, pages: 1 } }, files: { paging } })],
])("the numbered pages of %s are followed, and can be resumed", async (method, wrap) => {
  using server = await start(({ body }, index) => {
    const number = Number(field(body, "page") ?? 1);
    return index === 2 ? json({}, 500) : json({ ok: true, number, ...wrap({ page: number, pages: 4 }) });
  });
  const list = (resumeFrom?: unknown) =>
    collect(server.slack.paginate(method, {}, { resumeFrom }), (each) => [Object(each).number]);
  const failed = await list();
  expect(await list(failed.isErr && failed.error.details?.resumeFrom)).toBeSuccess([3, 4]);
  expect(server.requests.map(({ body }) => [field(body, "page"), field(body, "cursor")].join(""))).toEqual([
    "",
    "2",
    "3",
    "3",
    "4",
  ]);
});

test("a search's nested cursor is followed", async () => {
  const after: Record<string, string> = { "*": "b", b: "" };
  using server = await start(({ body }) =>
    json({ ok: true, messages: { paging: { page: 1, pages: 2, next_cursor: after[field(body, "cursor")!] } } }),
  );
  expect(await collect(server.slack.paginate("search.messages", { query: "a", cursor: "*" }), () => [1])).toBeSuccess([
    1, 1,
  ]);
});

test("a search ends at its hundredth page, and says that there was more", async () => {
  using server = await start(({ body }) =>
    json({ ok: true, messages: { paging: { page: Number(field(body, "page")), pages: 300 } } }),
  );
  const pages = server.slack.paginate("search.messages", { query: "a", page: 99 });
  expect(await collect(pages, (each) => [each.incomplete_results])).toBeSuccess([undefined, true]);
});

test.each([
  ["admin.conversations.search", {}, { limit: "20" }],
  ["assistant.search.context", { limit: 50 }, { limit: "20" }],
  ["search.files", { count: 500 }, { count: "100" }],
  ["conversations.history", { limit: 5_000 }, { limit: "999" }],
  ["conversations.list", {}, { limit: "200" }],
])("a page of %s with %j is asked for with %j", async (method, args, sent) => {
  using server = await start(json({ ok: true }));
  await collect(server.slack.paginate(method, args), () => []);
  expect(server.fields(0)).toEqual(sent);
});
