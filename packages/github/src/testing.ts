import type { RestEndpointMethodTypes } from "@octokit/rest";
import { readBaseUrl } from "@org/integration-core/adapter";
import { createMock, type DeepPartial, type Mock } from "@org/integration-core/testing";
import { answer } from "./mock/answer.js";
import { complain, fail } from "./mock/failures.js";
import { nameOf, readRequest } from "./mock/read-request.js";
import { seed, type GitHubSeed } from "./mock/seed.js";
import { newState } from "./mock/state.js";
import { uploadUrlOf } from "./request/connect.js";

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
export function mockGitHub(options: { readonly baseUrl?: string | undefined } = {}): GitHubMock {
  const baseUrl = readBaseUrl("baseUrl", options.baseUrl) ?? "https://api.github.com";
  const bases = [baseUrl, uploadUrlOf(baseUrl)];
  const pathOf = (url: URL): string | undefined => {
    const address = url.origin + url.pathname;
    if (address === baseUrl.replace(/\/v3$/, "/graphql") && address !== baseUrl) return "/graphql";
    const base = bases.find((each) => `${address}/`.startsWith(`${each}/`));
    return base && (address.slice(base.length) || "/");
  };
  return createMock({
    owns: (url) => pathOf(url) !== undefined,
    read: (request) => readRequest(request, pathOf(new URL(request.url)) ?? "/"),
    nameOf,
    newState,
    seed,
    answer,
    fail,
    complain,
  });
}
