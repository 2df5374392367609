import { expect, test } from "vitest";
import { attemptAsync, failure, integrationError, success } from "./index.js";
import "./vitest.js";

const gone = failure(integrationError("NotFound", { message: "no such repository", status: 404 }));

test("the matchers pass on what they describe", () => {
  expect(success({ a: 1, b: 2 })).toBeSuccess({ a: 1 });
  expect(gone).toFailWith("NotFound", { status: 404, message: expect.stringContaining("repository") });
});

test("they fail on anything else, and show the actual error", () => {
  expect(() => expect(gone).toBeSuccess()).toThrow(/no such repository[^]*404/);
  expect(() => expect(gone).toFailWith("Conflict")).toThrow("no such repository");
  expect(() => expect(gone).toFailWith("NotFound", { status: 410 })).toThrow("404");
  expect(() => expect(success(1)).toBeSuccess(2)).toThrow("Ok 1");
  expect(() => expect(success(1)).toBeSuccess(undefined)).toThrow("Ok 1");
  expect(() => expect(success({ kind: "NotFound" })).toFailWith("NotFound")).toThrow("Ok");
  expect(() => expect(attemptAsync(() => 1)).not.toBeSuccess()).toThrow("await");
});
