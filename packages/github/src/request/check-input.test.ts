import { json } from "@org/fault-server";
import { expect, test } from "vitest";
import { REPO, start } from "../test-support/start.js";
import { allRoutes } from "./routes.js";

test("each path parameter of each method is refused when it is empty, missing or a dot segment", async () => {
  using server = await start(json({}));
  let refused = 0;
  for (const [operation, { url }] of allRoutes()) {
    const [namespace = "", name = ""] = operation.split(".");
    const variables = [...url.matchAll(/\{([\w-]+)\}/g)].map(([, variable = ""]) => variable);
    for (const field of variables) {
      for (const bad of ["", undefined, ".", "a/../b"]) {
        if (operation === "repos.getContent" && field === "path" && bad === "") continue;
        const result = await Object(server.github)[namespace][name]({
          ...Object.fromEntries(variables.map((each) => [each, "x"])),
          [field]: bad,
        });
        expect(result).toFailWith("InvalidRequest", {
          attempts: 0,
          problems: [{ field, message: expect.any(String) }],
        });
        refused++;
      }
    }
  }
  expect(refused).toBeGreaterThan(8000);
  expect(server.requests).toHaveLength(0);
  expect(await server.github.repos.getContent({ ...REPO, path: "" })).toBeSuccess();
});

test("nothing is sent to another origin, or with a route that the SDK would change", async () => {
  using other = await start(json({}));
  using server = await start(json({}));
  const { github } = server;
  const results = await Promise.all([
    github.request(`GET ${other.url}/user`),
    github.request(`GET ${server.url}@${other.url.slice("http://".length)}/user`),
    github.request(`GET @${other.url.slice("http://".length)}/user`),
    github.request("GET /user", { url: other.url }),
    github.request("DELETE /repos/acme/web/%2e%2e/x"),
    github.request("DELETE /repos/acme/web/labels/:name"),
    github.request("DELETE /repos/acme/web/labels/two words"),
    github.repos.get({ ...REPO, baseUrl: other.url }),
    github.repos.updateWebhookConfigForRepo({ ...REPO, hook_id: 1, url: other.url }),
    github.repos.get({ ...REPO, method: "DELETE" }),
    github.issues.get({ ...REPO, issue_number: NaN }),
    github.repos.get({ ...REPO, headers: { "x-note": "two\nlines" } }),
    github.graphql("{ a }", { baseUrl: other.url }),
    github.graphql("{ a }", { url: "x" }),
    github.paginate(github.issues.listForRepo, REPO, { resumeFrom: other.url }),
  ]);
  for (const result of results) expect(result).toFailWith("InvalidRequest", { attempts: 0, outcome: "not-applied" });
  expect([...server.requests, ...other.requests]).toHaveLength(0);
});
