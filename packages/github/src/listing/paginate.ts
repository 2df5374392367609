import type { CallError, IntegrationTask, IntegrationValue, ListOptions } from "@org/integration-core";
import {
  collect,
  Halt,
  peek,
  peekFields,
  peekText,
  type Attempt,
  type Input,
  type Runner,
} from "@org/integration-core/adapter";
import { checkOrigin } from "../request/check-input.js";
import type { GitHubConnection } from "../request/connect.js";
import { methodEndpoint, routeEndpoint, type SdkResponse } from "../request/endpoint.js";
import { plan } from "../request/plan.js";

type Page = SdkResponse & { readonly data: unknown[] };
type MapPage = (page: Page, done: () => void) => unknown;

/** Marks our methods with their operation, so that `paginate` knows their route. */
export const OPERATION: unique symbol = Symbol("operation");

const TOTALS = ["total_count", "total_commits", "incomplete_results", "repository_selection"];
const NEXT_LINK = /<([^<>]+)>[^,<]*;\s*rel="?(?:[\w-]+ )*next\b/;
const COMMITS_PER_PAGE = 250;

/** Puts a wrapped list's totals on the array, as Octokit does. */
function withTotals<T>(items: T[], source: unknown): T[] {
  for (const name of TOTALS) {
    const value = peek(source, name);
    if (value !== undefined) Object.defineProperty(items, name, { value, configurable: true, writable: true });
  }
  return items;
}

function listIn({ status, data }: SdkResponse): unknown[] | undefined {
  if (status === 204) return [];
  if (Array.isArray(data)) return data;
  const isWrapper = TOTALS.some((name) => peek(data, name) !== undefined);
  const lists = Object.values(peekFields(data)).filter((value) => Array.isArray(value));
  const list = peek(data, "total_commits") === undefined ? lists[0] : peek(data, "commits");
  return Array.isArray(list) && (isWrapper || Object.keys(peekFields(data)).length === 1)
    ? withTotals(list, data)
    : undefined;
}

function nextUrl(page: Page): string | undefined {
  const link = NEXT_LINK.exec(page.headers.link ?? "")?.[1];
  const here = URL.parse(page.url);
  if (link !== undefined) {
    const next = URL.parse(link, here?.href);
    if (next && next.href === here?.href)
      throw new Halt({ kind: "HttpException", code: "PaginationLoop", message: "the page names itself as the next." });
    if (next && (!here || next.origin === here.origin)) return next.href;
    throw new Halt({
      kind: "HttpException",
      code: "ForeignNextPage",
      message: "the next page is on another origin, which must not get the token.",
    });
  }
  // A comparison has no Link header, only a total.
  const total = peek(page.data, "total_commits");
  const number = Number(here?.searchParams.get("page") ?? 1);
  if (!here || typeof total !== "number" || page.data.length === 0) return undefined;
  if (number * Number(here.searchParams.get("per_page") ?? COMMITS_PER_PAGE) >= total) return undefined;
  here.searchParams.set("page", String(number + 1));
  return here.href;
}

async function readPage(attempt: Attempt, request: Promise<SdkResponse>): Promise<SdkResponse> {
  const response = await request;
  if (response.status === 202)
    throw attempt.fail({
      kind: "HttpException",
      code: "NotReady",
      transient: true,
      message: "GitHub is still computing this list.",
    });
  if (!listIn(response))
    throw attempt.fail({
      kind: "HttpException",
      code: "NotAList",
      message: "the reply holds no list, so this route cannot be paginated.",
    });
  return response;
}

export function pages(
  runner: Runner<GitHubConnection>,
  target: unknown,
  params: unknown,
  options: ListOptions | undefined,
): AsyncIterable<IntegrationValue<Page, CallError>> {
  const method = peekText(target, OPERATION);
  const operation = method ?? "request";
  return runner.pages<Page>(operation, params, options, {
    next: nextUrl,
    async page(input, url, step) {
      const result = await runner.call(operation, input, step, (copy: Input, connection) => {
        if (url !== undefined) checkOrigin("resumeFrom", url, connection);
        const request = plan(
          method ? methodEndpoint(method, copy) : routeEndpoint(target, copy, connection),
          copy,
          connection,
          url,
        );
        // An old page among fresh ones would skip items unnoticed. So would a last page that is unchanged, but last no more.
        const keep = ({ headers }: SdkResponse): boolean => NEXT_LINK.test(headers.link ?? "");
        const cache = request.cache && { key: ["page", request.cache.key], stale: false, keep };
        return { ...request, cache, attempt: (attempt) => readPage(attempt, request.attempt(attempt)) };
      });
      return result.map((response) => ({ ...response, data: listIn(response) ?? [] }));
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
    ListOptions | undefined,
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
