import { json } from "@org/fault-server";
import { expect, test } from "vitest";
import { invalidInput } from "../adapter.js";
import { orThrow } from "../index.js";
import { start } from "../test-support/acme.js";
import "../vitest.js";

test("a job that fails before its first request has events", async () => {
  using server = await start({});
  await server.acme.job(() => Promise.reject(invalidInput("file", "is empty.")));
  expect(server.events).toMatchObject([
    { type: "call-start", operation: "job" },
    { type: "call-end", operation: "job", attempts: 0, error: { kind: "InvalidRequest" } },
  ]);
});

test("a failure that a request has reported is not reported again", async () => {
  using server = await start(json({}, 404));
  expect(await server.acme.job(async ({ steps }) => orThrow(await server.acme.read("a", steps)))).toFailWith(
    "NotFound",
  );
  expect(server.events.map(({ type, operation }) => `${type} ${operation}`)).toEqual([
    "call-start read",
    "call-end read",
  ]);
});
