import type { CallError, IntegrationValue, ListOptions } from "@org/integration-core";
import { Halt, invalidInput, peek, peekFields, peekText, type Runner } from "@org/integration-core/adapter";
import type { WebAPICallResult } from "@slack/web-api";
import { operationOf } from "../request/check-input.js";
import type { SlackConnection } from "../request/connect.js";
import { plan } from "../request/plan.js";

const SDK_PAGE_SIZE = 200;

function nextCursor(page: WebAPICallResult): string | undefined {
  const cursor = peekText(page, "response_metadata", "next_cursor") ?? peekText(page, "next_cursor");
  // A few methods count pages instead, and the SDK would stop after their first.
  const paging = [page, peek(page, "messages"), peek(page, "files")].map((holder) => peekFields(holder, "paging"));
  if (cursor || !(peek(page, "has_more") === true || paging.some(({ page: at, pages }) => Number(at) < Number(pages))))
    return cursor;
  throw new Halt({
    kind: "HttpException",
    code: "MissingNextPage",
    message: "there is more, but no cursor to it. Call the method with its page argument.",
  });
}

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
    next: nextCursor,
  });
}
