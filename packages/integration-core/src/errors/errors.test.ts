import { hostileValues } from "@org/fault-server";
import { expect, test, vi } from "vitest";
import {
  attempt,
  errorFromJSON,
  integrationError,
  isIntegrationError,
  matchError,
  missingData,
  missingIntegration,
  toProblem,
  type ErrorKind,
} from "../index.js";
import { KIND_TABLE } from "./kind-table.js";

const KINDS = Object.keys(KIND_TABLE) as ErrorKind[];
const common = {
  message: "it broke",
  vendor: "acme",
  operation: "a.b",
  tenant: "t1",
  status: 418,
  code: "c",
  requestId: "r",
  attempts: 2,
  details: { a: [1, null] },
};

test("there are 14 kinds", () => expect(KINDS).toHaveLength(14));

test.each(KINDS)("%s survives JSON, as text or parsed", (kind) => {
  const error = integrationError(kind, {
    ...common,
    retryAfterMs: 5,
    needed: ["x"],
    helpUrl: "u",
    problems: [{ field: "f", message: "m" }],
  });
  for (const restored of [errorFromJSON(JSON.stringify(error)), errorFromJSON(structuredClone(error.toJSON()))]) {
    expect(restored).toBeInstanceOf(Error);
    expect(restored).toMatchObject({ ...common, kind });
    expect(restored.toJSON()).toEqual(error.toJSON());
  }
});

test("format version 1 opens whole", () => {
  const stored =
    '{"version":1,"name":"IntegrationError","message":"m","kind":"RateLimited","vendor":"github","operation":"repos.get","tenant":"t","userMessage":"Wait.","status":403,"code":"c","requestId":"r","transient":true,"outcome":"not-applied","attempts":1,"details":{"a":1},"retryAfterMs":60000,"cause":{"name":"Error","message":"x","code":"E"}}';
  expect(JSON.stringify(errorFromJSON(stored))).toBe(stored);
});

test("junk gives UnexpectedException, and junk fields get their defaults", () => {
  for (const junk of [...hostileValues(), "{", "[]", { kind: "toString", message: "m" }, { kind: "NotFound" }])
    expect(errorFromJSON(junk).kind).toBe("UnexpectedException");
  expect(errorFromJSON({ kind: "RateLimited", message: "m", retryAfterMs: -1, outcome: "yes" })).toMatchObject({
    retryAfterMs: 1000,
    outcome: "not-applied",
  });
});

test("an error from a second copy of the package is recognized, and a look-alike is not", async () => {
  vi.resetModules();
  const second = await import("./integration-error.js");
  expect(second.missingData).not.toBe(missingData);
  expect(isIntegrationError(second.missingData("x"))).toBe(true);
  expect([{ kind: "NotFound" }, ...hostileValues()].filter(isIntegrationError)).toHaveLength(0);
});

test.each(KINDS.filter((kind) => kind !== "MissingData"))("the problem for %s shows nothing internal", (kind) => {
  const problem = toProblem(integrationError(kind, { ...common, message: "INTERNAL", code: "INTERNAL" }));
  expect(JSON.stringify(problem)).not.toContain("INTERNAL");
  expect(problem.status).not.toBe(401);
  expect(problem.status === 500).toBe(kind === "UnexpectedException");
});

test("the customer reads MissingData's own message, and never a throw's", () => {
  expect(toProblem(missingData("Add a repository.")).detail).toBe("Add a repository.");
  expect(missingIntegration("github")).toMatchObject({ vendor: "github", attempts: 0, outcome: "not-applied" });
  expect(attempt(() => JSON.parse("password")).match({ Ok: String, Err: (error) => error.userMessage })).not.toContain(
    "password",
  );
});

test("a message is one line of at most 2 KiB", () => {
  const { message } = integrationError("Conflict", { message: `a\r\nb\u2028c\u001b${"é".repeat(5000)}` });
  expect(message).toMatch(/^a b c é+…$/);
  expect(Buffer.byteLength(message)).toBeLessThanOrEqual(2048);
});

test("matchError prefers the kind's handler to the catch-all", () => {
  const handle = (kind: ErrorKind) =>
    matchError(integrationError(kind), { RateLimited: (error) => error.retryAfterMs, _: (error) => error.kind });
  expect([handle("RateLimited"), handle("NotFound")]).toEqual([1000, "NotFound"]);
});
