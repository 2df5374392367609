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

test("more pages with no cursor to them is an error, not a short list", async () => {
  using server = await start(json({ ok: true, files: [], paging: { page: 1, pages: 2 } }));
  expect(await collect(server.slack.paginate("files.list", {}), ({ files }) => files)).toFailWith("HttpException", {
    code: "MissingNextPage",
  });
});
