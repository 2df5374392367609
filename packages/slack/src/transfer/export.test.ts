import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { start } from "../test-support/start.js";

const ARGS = { type: "member", date: "2026-12-01" } as const;
const exported = (rows: number) => ({
  headers: { "content-type": "application/gzip" },
  body: gzipSync('{"user_id":"U1"}\n'.repeat(rows)),
});

test("an analytics export runs under idleTimeoutMs", async () => {
  using server = await start({ ...exported(2), trickleMs: 100 }, { policy: { timeoutMs: 600 } });
  expect(await server.slack.admin.analytics.getFile(ARGS)).toBeSuccess({
    file_data: [{ user_id: "U1" }, { user_id: "U1" }],
  });
});

test("maxResponseBytes bounds what it unpacks to, and one that does not unpack is not Ok", async () => {
  using server = await start([exported(10_000), { ...exported(1), body: "not gzip" }], {
    policy: { maxResponseBytes: 10_000 },
  });
  expect(await server.slack.admin.analytics.getFile(ARGS)).toFailWith("HttpException", { code: "ResponseTooLarge" });
  expect(await server.slack.admin.analytics.getFile(ARGS)).toFailWith("HttpException", { code: "UnexpectedFormat" });
});
