import type { RestEndpointMethodTypes } from "@octokit/rest";
import { readBaseUrl } from "@org/integration-core/adapter";
import { createMock, type DeepPartial, Sequence, type Mock, type MockNow } from "@org/integration-core/testing";
import { answer } from "./mock/answer.js";
import { complain, fail } from "./mock/failures.js";
import { ARCHIVE_PATH, ASSET_PATH, nameOf, readRequest } from "./mock/read-request.js";
import type { GitHubSeed } from "./mock/seed-types.js";
import { seed } from "./mock/seed.js";
import { newState, WEB } from "./mock/state.js";
import { PUBLIC_API, uploadUrlOf } from "./request/connect.js";

export type { GitHubSeed };

type Types = RestEndpointMethodTypes;

type Each = {
  [N in keyof Types]: {
    [M in keyof Types[N] & string]: Types[N][M] extends { parameters: infer Input; response: { data: infer Data } }
      ? { name: `${N}.${M}`; input: Input; output: [Data] extends [never] ? undefined : DeepPartial<Data> }
      : never;
  }[keyof Types[N] & string];
}[keyof Types];

/** Every operation by name. `"request"` stands for any route that the SDK has no method for. */
export type GitHubOperations = { [O in Each as O["name"]]: O } & {
  graphql: { input: { query: string; variables?: Record<string, unknown> }; output: object };
  request: { input: Record<string, unknown>; output: object | string | undefined };
};

export type GitHubMock = Mock<GitHubOperations, GitHubSeed>;

/**
 * A GitHub for msw, with state. It speaks the wire format, so the raw SDK works against it too.
 * @example
 * const mock = mockGitHub();
 * const server = setupServer(...mock.handlers);
 * mock.seed({ repos: [{ owner: "acme", name: "web" }] });
 */
export function mockGitHub(
  options: { readonly baseUrl?: string | undefined; readonly now?: MockNow | undefined } = {},
): GitHubMock {
  const api = readBaseUrl("baseUrl", options.baseUrl) ?? PUBLIC_API;
  const downloads =
    api === PUBLIC_API ? { archives: "https://codeload.github.com", assets: WEB } : { archives: api, assets: api };
  const urls = { api, uploads: uploadUrlOf(api), ...downloads };
  const owned = [
    [urls.api, /^/],
    [urls.uploads, /^/],
    [urls.archives, ARCHIVE_PATH],
    [urls.assets, ASSET_PATH],
  ] as const;
  const pathOf = (url: URL): string | undefined => {
    const address = url.origin + url.pathname;
    if (address === api.replace(/\/v3$/, "/graphql") && address !== api) return "/graphql";
    const [base] =
      owned.find(([each, paths]) => `${address}/`.startsWith(`${each}/`) && paths.test(address.slice(each.length))) ??
      [];
    return base && (address.slice(base.length) || "/");
  };
  const clock = new Sequence(options.now);
  return createMock({
    owns: (url) => pathOf(url) !== undefined,
    read: (request) => readRequest(request, pathOf(new URL(request.url)) ?? "/", clock.now()),
    nameOf,
    newState: () => newState(urls, options.now),
    seed: (state, given: GitHubSeed) => state.sequence.seeding(() => seed(state, given)),
    answer,
    fail,
    complain,
  });
}
