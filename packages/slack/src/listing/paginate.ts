import type { CallError, IntegrationValue, ListOptions } from "@org/integration-core";
import { invalidInput, type Runner } from "@org/integration-core/adapter";
import type { WebAPICallResult } from "@slack/web-api";
import { operationOf } from "../request/check-input.js";
import type { SlackConnection } from "../request/connect.js";
import { plan } from "../request/plan.js";
import { isCapped, nextPage, positionOf } from "./next-page.js";
import { pageSize } from "./page-size.js";

export function paginate(
  runner: Runner<SlackConnection>,
  method: string,
  args: unknown,
  options: ListOptions | undefined,
): AsyncIterable<IntegrationValue<WebAPICallResult, CallError>> {
  return runner.pages(operationOf(method), args, options, {
    first: ({ cursor }) => {
      if (cursor !== undefined && typeof cursor !== "string") throw invalidInput("cursor", "must be a string.");
      return cursor || undefined;
    },
    async page(input, cursor, step) {
      const pageArgs = { ...input, ...pageSize(method, input), ...positionOf(cursor) };
      const result = await runner.call(operationOf(method), pageArgs, step, (copy, connection) => ({
        ...plan(method, copy, connection),
        // An old page among fresh ones would skip or repeat items with nothing to show it.
        cache: undefined,
      }));
      return result.map((page) => (isCapped(method, page) ? { ...page, incomplete_results: true } : page));
    },
    next: (page, cursor) => nextPage(method, page, cursor),
  });
}
