import { randomBytes } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { PassThrough, Readable } from "node:stream";
import { html, json, scratchFolder, type Answer, type Received } from "@org/fault-server";
import { expect, test } from "vitest";
import { RETRYING, start } from "../test-support/start.js";

const FILE = { channel_id: "C1", filename: "a.txt", content: "hello" };
const [GET_URL, COMPLETE] = ["files.getUploadURLExternal", "files.completeUploadExternal"];

function slack({ url }: Received): Answer {
  if (url.pathname.endsWith(GET_URL)) return json({ ok: true, upload_url: `${url.origin}/bytes`, file_id: "F1" });
  return url.pathname === "/bytes" ? { body: "OK - 5" } : json({ ok: true, files: [{ id: "F1" }] });
}

test("text, bytes, a stream and a path arrive whole, and the token stays away from the upload host", async () => {
  const bytes = randomBytes(300_000);
  using scratch = scratchFolder();
  const folder = scratch.path;
  writeFileSync(join(folder, "a.bin"), bytes);
  using server = await start(slack);
  const file_uploads = [bytes, Readable.from([bytes]), join(folder, "a.bin")].map((file) => ({
    file,
    filename: "a.bin",
  }));
  expect(await server.slack.files.uploadV2({ channel_id: "C1", thread_ts: "1.0", file_uploads })).toBeSuccess({
    ok: true,
    files: [{ files: [{ id: "F1" }] }],
  });
  const posts = server.requests.filter(({ url }) => url.pathname === "/bytes");
  expect(posts.map(({ body, headers }) => body.equals(bytes) && !headers.authorization)).toEqual([true, true, true]);
  expect(server.fields(-1)).toMatchObject({ channel_id: "C1", thread_ts: "1.0" });
  expect(JSON.parse(server.fields(-1).files!)).toHaveLength(3);
});

test("the first two steps are retried, and the last never", async () => {
  using server = await start((request, index) => (index % 2 === 0 ? { fault: "reset" } : slack(request)), RETRYING);
  expect(await server.slack.filesUploadV2(FILE, { idempotent: true })).toFailWith("Network", {
    outcome: "unknown",
    operation: COMPLETE,
  });
  expect(server.paths()).toEqual([GET_URL, GET_URL, "/bytes", "/bytes", COMPLETE]);
});

test.each([json({}, 500), html("<html>Sign in")])("bytes answered %j have changed nothing", async (answer) => {
  using server = await start((request, index) => (index === 1 ? answer : slack(request)));
  expect(await server.slack.filesUploadV2(FILE)).toMatchObject({ error: { outcome: "not-applied" } });
  expect(server.paths()).not.toContain(COMPLETE);
});

test("a bad source sends nothing, and neither hangs nor crashes", async () => {
  using server = await start(slack, { policy: { idleTimeoutMs: 100 } });
  const used = Readable.from(["a"]);
  await used.toArray();
  for (const source of [{}, { file: "a", content: "b" }, { file: used }, { file: "/no/such/file" }, { content: "" }]) {
    expect(await server.slack.filesUploadV2({ filename: "a", ...source } as never)).toFailWith("InvalidRequest", {
      attempts: 0,
    });
  }
  expect(await server.slack.filesUploadV2({ filename: "a", file: new PassThrough() })).toFailWith("Timeout", {
    outcome: "not-applied",
  });
  expect(
    await server.slack.filesUploadV2({
      file_uploads: [{ filename: "a", file: new PassThrough().destroy(new Error("disk")) }],
    }),
  ).toFailWith("UnexpectedException");
  expect(server.requests).toHaveLength(0);
});
