import { json } from "@org/fault-server";
import { expect, test } from "vitest";
import { start } from "../test-support/start.js";
import { graphqlEffect } from "./graphql-effect.js";

test.each([
  ["POST /markdown", 3, "not-applied"],
  ["POST /repos/a/b/releases/generate-notes", 3, "not-applied"],
  ["PUT /user/starred/{owner}/{repo}", 3, "unknown"],
  ["PUT /repos/{owner}/{repo}/pulls/{pull_number}/merge", 1, "unknown"],
  ["PUT /repos/{owner}/{repo}/contents/{path}", 1, "unknown"],
  ["PUT /not/in/the/sdk", 1, "unknown"],
  ["DELETE /repos/{owner}/{repo}", 1, "unknown"],
  ["POST /repos/{owner}/{repo}/git/refs", 1, "unknown"],
] as const)("%s is tried %i times", async (route, attempts, outcome) => {
  using server = await start(json({}, 500), { policy: { retry: { baseDelayMs: 1 } } });
  expect(await server.github.request(route as string, { owner: "a", repo: "b", pull_number: 1, path: "c" })).toFailWith(
    "Unavailable",
    { attempts, outcome },
  );
});

test.each([
  ["{ viewer { login } }", undefined, "read"],
  [
    '# mutation {\nquery mutation($a: In = {b: "}"}) @mutation { search(q: "\\" } mutation {") { mutation } }',
    undefined,
    "read",
  ],
  ['query { a(b: """ \\""" } mutation { """) } fragment mutation on T { c }', undefined, "read"],
  ["query A { a } mutation B { b }", "A", "read"],
  ["query A { a } mutation B { b }", "B", "write"],
  ["query A { a } mutation B { b }", undefined, "write"],
  ["fragment query on T { a } # query\rmutation { ...query }", undefined, "write"],
  ['query { a(b: "unclosed) }', undefined, "write"],
  ["", undefined, "write"],
])("the document %j with operation %s is a %s", (document, operationName, effect) => {
  expect(graphqlEffect(document, operationName)).toBe(effect);
});
