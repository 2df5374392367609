import { json } from "@org/fault-server";
import { expect, test } from "vitest";
import { REPO, start } from "../test-support/start.js";
import { allRoutes } from "./routes.js";

const OPTIONAL: Record<string, string> = {
  "repos.getContent": "path",
  "repos.getReadmeInDirectory": "dir",
  "repos.downloadArchive": "ref",
  "repos.downloadTarballArchive": "ref",
  "repos.downloadZipballArchive": "ref",
  "git.listMatchingRefs": "ref",
};

test("each path parameter of each method is refused when it is empty, missing or a dot segment", async () => {
  using server = await start(json({}));
  let refused = 0;
  for (const [operation, { url }] of allRoutes()) {
    const [namespace = "", name = ""] = operation.split(".");
    const variables = [...url.matchAll(/\{([\w-]+)\}/g)].map(([, variable = ""]) => variable);
    for (const field of variables) {
      for (const bad of ["", undefined, ".", "a/../b"]) {
        if (!bad && OPTIONAL[operation] === field) continue;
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
  for (const [operation, field] of Object.entries(OPTIONAL)) {
    const [namespace = "", name = ""] = operation.split(".");
    for (const empty of ["", undefined])
      expect(await Object(server.github)[namespace][name]({ ...REPO, [field]: empty })).toBeSuccess();
  }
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
    github.repos.get({ ...REPO, url: `${other.url}/repos/acme/web` }),
    github.repos.delete({ ...REPO, url: `${server.url}/orgs/acme` }),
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

test("a body field called url is sent as one, and that host gets nothing", async () => {
  using other = await start(json({}));
  using server = await start(json({}));
  await server.github.repos.updateWebhookConfigForRepo({ ...REPO, hook_id: 1, url: other.url, secret: "s" });
  expect(server.requests.map(({ url, body }) => [url.pathname, JSON.parse(body.toString())])).toEqual([
    ["/repos/acme/web/hooks/1/config", { url: other.url, secret: "s" }],
  ]);
  expect(other.requests).toEqual([]);
});

test.each(["two\nlines", "東京"])("a header that holds %j is refused by its name", async (value) => {
  using server = await start(json({}));
  expect(await server.github.repos.get({ ...REPO, headers: { "x-note": value } })).toFailWith("InvalidRequest", {
    attempts: 0,
    problems: [{ field: "headers.x-note", message: expect.any(String) }],
  });
});
