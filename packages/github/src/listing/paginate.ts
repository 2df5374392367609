import type { CallError, IntegrationTask, IntegrationValue, ListOptions } from "@org/integration-core";
import {
  collect,
  peek,
  peekFields,
  peekText,
  success,
  wholeNumber,
  type Attempt,
  type Input,
  type Plan,
  type Runner,
} from "@org/integration-core/adapter";
import { checkOrigin } from "../request/check-input.js";
import { CONCURRENCY, type GitHubConnection } from "../request/connect.js";
import { methodEndpoint, routeEndpoint, type Endpoint, type SdkResponse } from "../request/endpoint.js";
import { plan } from "../request/plan.js";
import { itemsOf, TOTALS, withTotals } from "./page-items.js";
import { nextLink, pagesAfter, Walk, type Page } from "./walk.js";

export interface GitHubListOptions extends ListOptions {
  /** Pages in flight, once GitHub has named the last. They are still given in order. Default 1. */
  readonly concurrency?: number | undefined;
}

type MapPage = (page: Page, done: () => void) => unknown;

/** Marks our methods with their operation, so that `paginate` knows their route. */
export const OPERATION: unique symbol = Symbol("operation");

const COMMITS_PER_PAGE = 100;
// How GitHub refuses a page past its cap, although the page before linked to it.
const PAST_THE_CAP = /only the first [\d,]+ search results|pagination is limited/i;

async function readPage(attempt: Attempt, request: Promise<SdkResponse>): Promise<SdkResponse> {
  const response = await request;
  if (response.status === 202)
    throw attempt.fail({
      kind: "HttpException",
      code: "NotReady",
      transient: true,
      message: "GitHub is still computing this list.",
    });
  if (!itemsOf(response.status, response.data))
    throw attempt.fail({
      kind: "HttpException",
      code: "NotAList",
      message: "the reply holds no list, so this route cannot be paginated.",
    });
  return response;
}

/** Without a paging parameter a comparison gives its newest 250 commits, while its pages count from the oldest. */
function withPaging({ route, path }: Endpoint, params: Input): Input {
  const isPaged = params.page !== undefined || params.per_page !== undefined || /[?&](per_)?page=/.test(route.url);
  return /^\/repos\/[^/]+\/[^/]+\/compare\//.test(path) && !isPaged
    ? { ...params, per_page: COMMITS_PER_PAGE }
    : params;
}

function planPage(
  endpoint: Endpoint,
  params: Input,
  connection: GitHubConnection,
  url: string | undefined,
): Plan<SdkResponse> {
  if (url !== undefined) checkOrigin("resumeFrom", url, connection);
  const request = plan(endpoint, withPaging(endpoint, params), connection, url);
  // An old page among fresh ones would skip items unnoticed. So would a last page that is unchanged, but last no more.
  const keep = (response: SdkResponse): boolean => nextLink(response) !== undefined;
  const cache = request.cache && { key: ["page", request.cache.key], stale: false, keep };
  return { ...request, cache, attempt: (attempt) => readPage(attempt, request.attempt(attempt)) };
}

export function pages(
  runner: Runner<GitHubConnection>,
  target: unknown,
  params: unknown,
  options: GitHubListOptions | undefined,
): AsyncIterable<IntegrationValue<Page, CallError>> {
  const method = peekText(target, OPERATION);
  const operation = method ?? "request";
  // Octokit also takes one object that holds the route and its parameters.
  const isEndpoint = peekText(target, "url") !== undefined;
  // Each iteration has its own copy of the input, by which its walk is found. So is that of each of its pages.
  const walks = new WeakMap<object, Walk>();
  let concurrency = 1;

  return runner.pages<Page>(operation, params, options, {
    check() {
      concurrency = Math.min(CONCURRENCY, wholeNumber("concurrency", options?.concurrency ?? 1, 1));
    },
    next: (page) => walks.get(page)?.next(page),
    after: (page, next) => (concurrency > 1 ? pagesAfter(page, next, concurrency - 1) : []),
    async page(input, url, step) {
      const walk = walks.get(input) ?? new Walk();
      walks.set(input, walk);
      const result = await runner.call(operation, input, step, (copy, connection) => {
        const all = isEndpoint ? { ...peekFields(target), ...copy } : copy;
        walk.rebasesLinks = connection.rebasesLinks;
        return planPage(
          method ? methodEndpoint(method, all, connection) : routeEndpoint(target, all, connection),
          all,
          connection,
          url,
        );
      });
      if (result.isErr && url !== undefined && result.error.status === 422 && PAST_THE_CAP.test(result.error.message))
        return success({ status: 200, url, headers: {}, data: withTotals([], { incomplete_results: true }) });
      return result.map((response) => {
        const page = { ...response, data: itemsOf(response.status, response.data) ?? [] };
        walks.set(page, walk);
        return page;
      });
    },
  });
}

export function paginate(
  runner: Runner<GitHubConnection>,
  target: unknown,
  rest: readonly unknown[],
): IntegrationTask<unknown[], CallError> {
  const [params, second, third] = typeof rest[0] === "function" ? [undefined, ...rest] : rest;
  // SAFETY: `GitHubPaginate` allows only these orders of arguments.
  const [map, options] = (typeof second === "function" ? [second, third] : [undefined, second ?? third]) as [
    MapPage | undefined,
    GitHubListOptions | undefined,
  ];
  const totals: Record<string, unknown> = {};
  let done = false;
  const listing = pages(runner, target, params, options);

  async function* untilDone(): AsyncGenerator<IntegrationValue<Page, CallError>> {
    for await (const page of listing) {
      yield page;
      if (done) return;
    }
  }

  return collect(untilDone(), async (page) => {
    // One search page that timed out makes the whole list incomplete.
    for (const name of TOTALS) totals[name] ||= peek(page.data, name) ?? totals[name];
    return [map ? await map(page, () => (done = true)) : page.data].flat();
  }).map((items) => withTotals(items, totals));
}
