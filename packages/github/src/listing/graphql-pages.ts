import type { CallError, IntegrationTask, IntegrationValue, ListOptions } from "@org/integration-core";
import {
  collect,
  Halt,
  invalidInput,
  peekText,
  type Input,
  type Plan,
  type Runner,
} from "@org/integration-core/adapter";
import type { GitHubConnection } from "../request/connect.js";
import { planGraphql } from "../request/graphql.js";
import { append, cursorAfter } from "./graphql-connection.js";

function planPage(query: string, input: Input, connection: GitHubConnection): Plan<unknown> {
  const request = planGraphql(query, input, connection);
  if (request.effect !== "read") throw invalidInput("query", "must not be a mutation, which each page would repeat.");
  return {
    ...request,
    // An old page among fresh ones would skip items unnoticed.
    cache: request.cache && { key: ["page", request.cache.key], stale: false },
    async attempt(attempt) {
      const data = await request.attempt(attempt);
      const next = cursorAfter(data, query);
      // Its items were given with the page before.
      if (next !== undefined && next === input.cursor)
        throw new Halt({
          kind: "HttpException",
          code: "PaginationLoop",
          message: "the cursor did not move. Pass $cursor to the connection whose pageInfo comes first.",
        });
      return data;
    },
  };
}

export function graphqlPages(
  runner: Runner<GitHubConnection>,
  query: unknown,
  variables: unknown,
  options: ListOptions | undefined,
): AsyncIterable<IntegrationValue<unknown, CallError>> {
  const text = typeof query === "string" ? query : "";
  return runner.pages("graphql", variables, options, {
    check() {
      if (text === "") throw invalidInput("query", "must be a GraphQL document, as a string.");
    },
    first: (input) => peekText(input, "cursor"),
    next: (data) => cursorAfter(data, text),
    page: (input, cursor, step) =>
      runner.call("graphql", cursor === undefined ? input : { ...input, cursor }, step, (copy, connection) =>
        planPage(text, copy, connection),
      ),
  });
}

export function paginateGraphql(
  runner: Runner<GitHubConnection>,
  query: unknown,
  variables: unknown,
  options: ListOptions | undefined,
): IntegrationTask<unknown, CallError> {
  return collect(graphqlPages(runner, query, variables, options), (page) => [page]).map(([first, ...later]) => {
    // A stub may give the same objects again, which must not grow.
    const whole = later.length > 0 ? structuredClone(first) : first;
    for (const page of later) append(whole, page);
    return whole;
  });
}
