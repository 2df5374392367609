import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { setupServer } from "msw/node";
import { afterAll, beforeAll, expect, test } from "vitest";
import { mockGitHub, type GitHubSeed } from "../testing.js";

const folder = join(
  dirname(createRequire(import.meta.url).resolve("@octokit/fixtures/package.json")),
  "scenarios/api.github.com",
);
/** GitHub has shut down classic projects. */
const RETIRED = ["project-cards"];
const OWNER = "octokit-fixture-org";
const [USER, GUEST] = ["octokit-fixture-user-a", "octokit-fixture-user-b"];

const commits = [1, 2].map((number) => ({ message: "Commit", sha: String(number).padStart(40, "0") }));
const release = { id: 1000, tag_name: "v1.0.0" };

/** What each recording found in its repository. */
const BEFORE: Record<string, Partial<NonNullable<GitHubSeed["repos"]>[number]>> = {
  "create-status": { commits },
  "get-content": { name: "hello-world", files: { "README.md": "# hello-world" } },
  "get-repository": { name: "hello-world" },
  "git-refs": { commits: commits.toReversed() },
  labels: { labels: ["bug"] },
  "lock-issue": { issues: [{ title: "Issue" }] },
  "paginate-issues": { issues: Array.from({ length: 13 }, () => ({ title: "Issue" })) },
  "release-assets": { releases: [release] },
  "release-assets-conflict": { releases: [{ ...release, assets: [{ id: 1000, name: "test-upload.txt" }] }] },
  "search-issues": { issues: [{ title: "Sesame seeds" }] },
};

const mock = mockGitHub();
const server = setupServer(...mock.handlers);
beforeAll(() => server.listen({ onUnhandledRequest: "error" }));
afterAll(() => server.close());

const fieldsOf = (data: unknown) => Object.keys(Object(Array.isArray(data) ? data[0] : data));

async function replay(scenario: string) {
  mock.reset();
  mock.seed({
    user: { login: USER },
    orgs: [{ login: OWNER }],
    tokens: [{ token: USER }, { token: GUEST, login: GUEST }],
    repos: [{ owner: OWNER, name: scenario, id: 1000, ...BEFORE[scenario] }],
  });
  const results = [];
  // The recordings have 1000 for every id.
  let madeId = 1000;
  for (const call of JSON.parse(readFileSync(join(folder, scenario, "normalized-fixture.json"), "utf8"))) {
    const isGuest = call.path.startsWith("/user/repository_invitations");
    const response = await fetch(call.scope + call.path.replace(/(?<=(invitations|assets)\/)1000/, madeId), {
      method: call.method.toUpperCase(),
      headers: {
        accept: call.reqheaders.accept,
        "content-type": call.reqheaders["content-type"] ?? "",
        authorization: `token ${isGuest ? GUEST : USER}`,
      },
      body: typeof call.body === "object" ? JSON.stringify(call.body) : call.body || undefined,
      redirect: "manual",
    });
    const data = response.headers.get("content-type")?.includes("json") ? await response.json() : undefined;
    if (response.status === 201) madeId = Object(data).id;
    const recorded = typeof call.response === "object" ? fieldsOf(call.response) : [];
    const fault =
      response.status === call.status
        ? []
        : [`${call.method} ${call.path}: ${response.status} ${JSON.stringify(data)}`];
    results.push({
      fault,
      recorded: recorded.length,
      served: recorded.filter((field) => fieldsOf(data).includes(field)).length,
    });
  }
  return results;
}

test("the mock serves every recorded call with its status, and at least 85% of its top-level fields", async () => {
  const results = [];
  for (const scenario of readdirSync(folder))
    if (!RETIRED.includes(scenario)) results.push(...(await replay(scenario)));
  expect(results.flatMap(({ fault }) => fault)).toEqual([]);
  const [served, recorded] = (["served", "recorded"] as const).map((count) =>
    results.reduce((sum, each) => sum + each[count], 0),
  );
  expect(served! / recorded!).toBeGreaterThanOrEqual(0.85);
});
