import { setTimeout as sleep } from "node:timers/promises";
import { json, type Answer } from "@org/fault-server";
import { expect, test, vi } from "vitest";
import { start } from "../test-support/acme.js";
import "../vitest.js";

const OK = json({ ok: true });

/** The older write loses its reply, and `newer` is sent during its backoff. */
async function race(newer: string, answer: Answer) {
  using server = await start([{ fault: "reset" }, answer, OK], { retry: { baseDelayMs: 600 } });
  const older = server.acme.put("a?older");
  await vi.waitFor(() => expect(server.requests).toHaveLength(1));
  await server.acme.put(newer, { idempotent: false });
  return { older: await older, sent: server.requests.map(({ url }) => url.search) };
}

test.each([OK, json({}, 500)])("a retry is dropped after a newer write that may have landed: %j", async (answer) => {
  const { older, sent } = await race("a?newer", answer);
  expect(older).toFailWith("Network", { outcome: "unknown", attempts: 1, details: { superseded: true } });
  expect(sent).toEqual(["?older", "?newer"]);
});

test("it is sent after a write to another target, or one that was refused", async () => {
  expect((await race("b?newer", OK)).older).toBeSuccess();
  expect((await race("a?newer", json({}, 422))).older).toBeSuccess();
});

test("it is dropped when the newer write passes while it waits in line", async () => {
  using server = await start((_, index) => (index === 0 ? json({}, 500) : sleep(100, OK)), { concurrency: 1 });
  const [older, newer] = await Promise.all([server.acme.put("a?older"), server.acme.put("a?newer")]);
  expect(older).toFailWith("Unavailable", { details: { superseded: true } });
  expect(newer).toBeSuccess();
  expect(server.requests).toHaveLength(2);
});

test("an older write does not drop a newer one's retry", async () => {
  using server = await start(({ url }, index) =>
    url.search === "?newer" && index < 2 ? json({}, 500) : sleep(50, OK),
  );
  for (const result of await Promise.all([server.acme.put("a?older"), server.acme.put("a?newer")]))
    expect(result).toBeSuccess();
});
