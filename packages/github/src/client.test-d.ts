import { createAppAuth } from "@octokit/auth-app";
import { orThrow, type CallError, type IntegrationTask } from "@org/integration-core";
import { expectTypeOf, test } from "vitest";
import { createGitHub, createGitHubTenants, type RestEndpointMethodTypes } from "./index.js";
import { mockGitHub } from "./testing.js";

const github = createGitHub({ auth: process.env.TOKEN, baseUrl: process.env.URL, request: { fetch } });
const repo = { owner: "a", repo: "b" };

test("methods keep the SDK's types", async () => {
  expectTypeOf(github.rest.repos.get(repo)).toEqualTypeOf<
    IntegrationTask<RestEndpointMethodTypes["repos"]["get"]["response"], CallError>
  >();
  expectTypeOf(orThrow(await github.request("GET /repos/{owner}/{repo}", repo)).data.full_name).toEqualTypeOf<string>();
  expectTypeOf(orThrow(await github.request("GET /new")).data).toBeUnknown();
  expectTypeOf(orThrow(await github.graphql("{ a }"))).toBeUnknown();
  expectTypeOf(orThrow(await github.graphql<{ a: 1 }>("{ a }"))).toEqualTypeOf<{ a: 1 }>();
});

test("listings are typed", async () => {
  expectTypeOf(
    orThrow(await github.paginate(github.issues.listForRepo, { ...repo, state: "all" }))[0]!.title,
  ).toEqualTypeOf<string>();
  expectTypeOf(
    orThrow(await github.paginate(github.issues.listForRepo, repo, (page) => page.data.map(({ number }) => number))),
  ).toEqualTypeOf<number[]>();
  expectTypeOf(
    orThrow(await github.paginate(github.search.repos, { q: "a" })).incomplete_results,
  ).toEqualTypeOf<boolean>();
  expectTypeOf(
    orThrow(await github.paginate("GET /repos/{owner}/{repo}/actions/runs", repo))[0]!.head_sha,
  ).toEqualTypeOf<string>();
  for await (const page of github.paginate.iterator(github.repos.listCommits, repo))
    expectTypeOf(orThrow(page).data[0]!.sha).toEqualTypeOf<string>();
});

test("wrong arguments do not compile", () => {
  createGitHubTenants({ load: async () => ({ authStrategy: createAppAuth, auth: { appId: 1 } }) });
  // @ts-expect-error repo is required
  void github.repos.get({ owner: "a" });
  // @ts-expect-error the number is a string
  void github.request("GET /repos/{owner}/{repo}/issues/{issue_number}", { ...repo, issue_number: "1" });
  // @ts-expect-error repo is required
  void github.paginate(github.issues.listForRepo, { owner: "a" });
  // @ts-expect-error a misspelt option
  createGitHub({ baseURL: "x" });
});

test("the mock is typed by the operation's name", () => {
  const mock = mockGitHub();
  mock.reply("repos.get", (input) => ({ name: input.repo, owner: { login: input.owner } }));
  for (const call of mock.calls)
    if (call.operation === "issues.create") expectTypeOf(call.input.title).toEqualTypeOf<string | number>();
  // @ts-expect-error the name is a string
  mock.reply("repos.get", { name: 1 });
  // @ts-expect-error no such operation
  mock.fail("repos.fetch", "NotFound");
});

test("listings take a concurrency, and GraphQL pages keep the caller's type", async () => {
  const options = { concurrency: 8 };
  expectTypeOf(orThrow(await github.paginate(github.repos.listTags, repo, options))[0]!.name).toEqualTypeOf<string>();
  github.paginate.iterator("GET /repos/{owner}/{repo}/tags", repo, { concurrency: 8 });
  expectTypeOf(github.graphql.paginate<{ a: 1 }>("")).toEqualTypeOf<IntegrationTask<{ a: 1 }, CallError>>();
  for await (const page of github.graphql.paginate.iterator("")) expectTypeOf(orThrow(page)).toBeUnknown();
  // @ts-expect-error cursor pages are serial
  void github.graphql.paginate("", {}, { concurrency: 8 });
});
