import { json } from "@org/fault-server";
import { expect, test } from "vitest";
import { start } from "../test-support/start.js";

const OK = json({ ok: true, ts: "1.0" });
const THREAD = { channel: "C1", thread_ts: "0.1", buffer_size: 2 };
const sent = (server: Awaited<ReturnType<typeof start>>) =>
  server.paths().map((path, index) => `${path} ${JSON.parse(server.fields(index).chunks ?? "[]")[0]?.text ?? ""}`);

test("concurrent appends start one message, in order, and short text is buffered", async () => {
  using server = await start(OK);
  const stream = server.slack.chatStream(THREAD);
  const results = await Promise.all([
    ...["ab", "cd", "e"].map((markdown_text) => stream.append({ markdown_text })),
    stream.stop({ markdown_text: "f" }),
  ]);
  expect(results[2]).toBeSuccess(null);
  expect(sent(server)).toEqual(["chat.startStream ab", "chat.appendStream cd", "chat.stopStream ef"]);
  expect(stream.ts).toBe("1.0");
  expect(await stream.append({ markdown_text: "late" })).toFailWith("InvalidRequest");
});

test("repeating a refused append does not double its text", async () => {
  using server = await start([OK, json({}, 429), OK]);
  const stream = server.slack.chatStream(THREAD);
  for (const markdown_text of ["ab", "c", "d", "d"]) await stream.append({ markdown_text });
  expect(sent(server)).toEqual(["chat.startStream ab", "chat.appendStream cd", "chat.appendStream cd"]);
});

test("text that may have landed is not sent again, and a lost start is not repeated", async () => {
  using server = await start([OK, { fault: "reset" }, OK, { fault: "reset" }]);
  const stream = server.slack.chatStream(THREAD);
  for (const markdown_text of ["ab", "c", "d", "ef"]) await stream.append({ markdown_text });
  const lost = server.slack.chatStream(THREAD);
  expect(await lost.append({ markdown_text: "gh" })).toFailWith("Network", { outcome: "unknown" });
  expect(await lost.stop()).toFailWith("InvalidRequest");
  expect(sent(server)).toEqual([
    "chat.startStream ab",
    "chat.appendStream cd",
    "chat.appendStream ef",
    "chat.startStream gh",
  ]);
});
