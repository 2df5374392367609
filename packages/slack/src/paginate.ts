import type { CallError, IntegrationValue, ListOptions } from "@org/integration-core";
import { invalidInput, peekText, type Runner } from "@org/integration-core/adapter";
import type { WebAPICallResult } from "@slack/web-api";
import { operationOf } from "./check-input.js";
import type { SlackConnection } from "./connect.js";
import { plan } from "./plan.js";

const SDK_PAGE_SIZE = 200;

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
    page: (input, cursor, step) =>
      runner.call(
        operationOf(method),
        { ...input, limit: input.limit ?? SDK_PAGE_SIZE, cursor },
        step,
        (page, connection) => ({
          ...plan(method, page, connection),
          // An old page among fresh ones would skip or repeat items with nothing to show it.
          cache: undefined,
        }),
      ),
    next: (page: WebAPICallResult) =>
      peekText(page, "response_metadata", "next_cursor") ?? peekText(page, "next_cursor"),
  });
}
