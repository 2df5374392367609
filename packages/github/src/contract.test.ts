import { freePort } from "@org/fault-server";
import { orThrow } from "@org/integration-core";
import "@org/integration-core/vitest";
import { createEmulator } from "emulate";
import { setupServer } from "msw/node";
import { beforeAll, describe, expect, test } from "vitest";
import { createGitHub, type GitHubClient } from "./index.js";
import { REPO } from "./test-support/start.js";
import { mockGitHub } from "./testing.js";

const SERVERS = {
  async mock() {
    const mock = mockGitHub();
    mock.seed({
      user: { login: "acme" },
      tokens: [{ token: "gh_test" }],
      repos: [{ owner: "acme", name: "web", files: { "README.md": "# web" } }],
    });
    const server = setupServer(...mock.handlers);
    server.listen({ onUnhandledRequest: "error" });
    return { url: undefined, close: () => server.close() };
  },
  async emulate() {
    const port = await freePort();
    const seed = {
      tokens: { gh_test: { login: "acme" } },
      github: { users: [{ login: "acme" }], repos: [{ owner: "acme", name: "web", auto_init: true }] },
    };
    return createEmulator({
      service: "github",
      port,
      hostname: "127.0.0.1",
      baseUrl: `http://127.0.0.1:${port}`,
      seed,
    });
  },
};

describe.each(["mock", "emulate"] as const)("%s", (name) => {
  let github: GitHubClient;
  let baseUrl: string | undefined;
  /** A known difference is asserted on both sides, so that it cannot go stale. */
  const differs = <T>(_reason: string, mock: T, emulate: T) => (name === "mock" ? mock : emulate);

  beforeAll(async () => {
    const server = await SERVERS[name]();
    baseUrl = server.url;
    github = createGitHub({ auth: "gh_test", baseUrl });
    return () => server.close();
  });

  test("the user and repositories", async () => {
    expect(await github.users.getAuthenticated()).toBeSuccess({ data: { login: "acme" } });
    expect(await github.repos.get(REPO)).toBeSuccess({
      status: 200,
      data: { full_name: "acme/web", default_branch: "main" },
    });
    expect(await github.repos.get({ ...REPO, repo: "none" })).toFailWith("NotFound", { status: 404 });
  });

  test("issues, newest first, in pages", async () => {
    for (const title of ["one", "two", "three"])
      expect(await github.issues.create({ ...REPO, title })).toBeSuccess({
        status: 201,
        data: { title, state: "open" },
      });
    expect(await github.issues.create({ ...REPO, title: "" })).toFailWith("InvalidRequest", { status: 422 });
    expect(await github.issues.update({ ...REPO, issue_number: 2, state: "closed" })).toBeSuccess({
      data: { state: "closed" },
    });
    const titles = orThrow(
      await github.paginate(github.issues.listForRepo, { ...REPO, per_page: 1 }, ({ data }) =>
        data.map(({ title }) => title),
      ),
    );
    expect(titles.toSorted()).toEqual(["one", "three"]);
  });

  test("comments and labels", async () => {
    const issue = { ...REPO, issue_number: 1 };
    expect(await github.issues.createComment({ ...issue, body: "héllo" })).toBeSuccess({ status: 201 });
    expect(await github.issues.listComments(issue)).toBeSuccess({ data: [{ body: "héllo" }] });
    expect(await github.issues.createLabel({ ...REPO, name: "p 1", color: "ff0000" })).toBeSuccess({ status: 201 });
    expect(await github.issues.createLabel({ ...REPO, name: "p 1", color: "ff0000" })).toFailWith(
      differs("emulate's 422 does not say that the label exists", "Conflict", "InvalidRequest"),
    );
    expect(await github.issues.addLabels({ ...issue, labels: ["p 1"] })).toBeSuccess({ data: [{ name: "p 1" }] });
    expect(await github.issues.removeLabel({ ...issue, name: "p 1" })).toBeSuccess();
    expect(await github.issues.get(issue)).toBeSuccess({ data: { labels: [], comments: 1 } });
  });

  test("a branch, a file, a pull request and its merge", async () => {
    const { sha } = orThrow(await github.git.getRef({ ...REPO, ref: "heads/main" })).data.object;
    expect(await github.git.createRef({ ...REPO, ref: "refs/heads/fix", sha })).toBeSuccess({ status: 201 });
    expect(await github.git.createRef({ ...REPO, ref: "refs/heads/fix", sha })).toFailWith("Conflict");
    const file = { ...REPO, path: "docs/a.md", branch: "fix", message: "Add a", content: btoa("a") };
    expect(await github.repos.createOrUpdateFileContents(file)).toBeSuccess({ status: 201 });
    expect(await github.repos.createOrUpdateFileContents(file)).toFailWith(
      differs("emulate adds to GitHub's words that the file exists", "InvalidRequest", "Conflict"),
    );
    expect(await github.repos.createOrUpdateFileContents({ ...file, sha: "0".repeat(40) })).toFailWith("Conflict");
    expect(await github.repos.getContent({ ...REPO, path: "docs/a.md" })).toFailWith("NotFound");
    expect(await github.repos.getContent({ ...REPO, path: "docs", ref: "fix" })).toBeSuccess({
      data: [{ type: "file", name: "a.md", size: 1 }],
    });
    expect(await github.repos.listCommits({ ...REPO, sha: "fix" })).toBeSuccess({
      data: [{ commit: { message: "Add a" } }, { sha }],
    });

    const pull = {
      ...REPO,
      pull_number: orThrow(await github.pulls.create({ ...REPO, title: "Fix", head: "fix", base: "main" })).data.number,
    };
    // emulate refuses a merge that has no body.
    expect(await github.pulls.merge({ ...pull, merge_method: "merge" })).toBeSuccess({ data: { merged: true } });
    expect(await github.pulls.get(pull)).toBeSuccess({ data: { state: "closed", merged: true } });
    expect(await github.repos.getContent({ ...REPO, path: "docs/a.md" })).toBeSuccess({
      data: { content: expect.stringContaining(btoa("a")) },
    });
    expect(await github.pulls.merge({ ...pull, merge_method: "merge" })).toFailWith(
      differs("emulate answers 422, where GitHub documents 405", "Conflict", "InvalidRequest"),
    );
  });

  test("releases", async () => {
    expect(await github.repos.getLatestRelease(REPO)).toFailWith("NotFound");
    await github.repos.createRelease({ ...REPO, tag_name: "v1" });
    await github.repos.createRelease({ ...REPO, tag_name: "v2", prerelease: true });
    expect(await github.repos.getLatestRelease(REPO)).toBeSuccess({ data: { tag_name: "v1" } });
  });

  test("tokens and ETags", async () => {
    expect((await createGitHub({ auth: "wrong", baseUrl }).repos.get(REPO)).isOk).toBe(
      differs("emulate accepts any token", false, true),
    );
    expect("etag" in orThrow(await github.repos.get(REPO)).headers).toBe(differs("emulate has no ETags", true, false));
  });
});
