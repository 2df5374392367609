import type { CallOptions, ListOptions } from "@org/integration-core";
import { lazyShape, type Runner } from "@org/integration-core/adapter";
import type { GitHubClient } from "./client.js";
import { graphqlPages, paginateGraphql } from "./listing/graphql-pages.js";
import { OPERATION, pages, paginate, type GitHubListOptions } from "./listing/paginate.js";
import { onceFor } from "./once/once-plan.js";
import type { GitHubConnection } from "./request/connect.js";
import { methodEndpoint, routeEndpoint } from "./request/endpoint.js";
import { graphql } from "./request/graphql.js";
import { plan } from "./request/plan.js";
import { namesIn, namespaces } from "./request/routes.js";

type GitHubRunner = Runner<GitHubConnection>;

function method(runner: GitHubRunner, operation: string): unknown {
  const call = (params: unknown, options?: CallOptions): unknown =>
    runner.call(operation, params, options, (input, connection) => {
      const request = plan(methodEndpoint(operation, input, connection), input, connection);
      return options?.once === undefined ? request : { ...request, once: () => onceFor(operation, input, connection) };
    });
  call[OPERATION] = operation;
  return call;
}

const operations = new Map<string, readonly (readonly [name: string, operation: string])[]>();

/** Plain properties, which test tools can stub. */
function namespaceOf(runner: GitHubRunner, namespace: string): object {
  const named = operations.get(namespace) ?? namesIn(namespace).map((name) => [name, `${namespace}.${name}`] as const);
  operations.set(namespace, named);
  return Object.fromEntries(named.map(([name, operation]) => [name, method(runner, operation)]));
}

const restOf = lazyShape<GitHubRunner>(namespaces, namespaceOf);
const clientOf = lazyShape<object>(namespaces, (rest, namespace) => Reflect.get(rest, namespace));

/** Both take either a string and its parameters, or one object that holds it all. */
function spread(
  first: unknown,
  second: unknown,
  third: unknown,
): [text: unknown, input: unknown, options: CallOptions | undefined] {
  // SAFETY: `GitHubClient` puts the options last.
  return (typeof first === "object" ? [undefined, first, second ?? third] : [first, second, third]) as [
    unknown,
    unknown,
    CallOptions | undefined,
  ];
}

function graphqlOf(runner: GitHubRunner): unknown {
  const call = (first: unknown, second?: unknown, third?: unknown): unknown =>
    graphql(runner, ...spread(first, second, third));
  const all = (query: unknown, variables: unknown, options?: ListOptions): unknown =>
    paginateGraphql(runner, query, variables, options);
  all.iterator = (query: unknown, variables: unknown, options?: ListOptions): unknown =>
    graphqlPages(runner, query, variables, options);
  call.paginate = all;
  return call;
}

export function surface(runner: GitHubRunner): GitHubClient {
  const rest = restOf(runner);
  const client = Object.assign(clientOf(rest), {
    rest,
    request(first: unknown, second?: unknown, third?: unknown) {
      const [route, params, options] = spread(first, second, third);
      return runner.call("request", params, options, (input, connection) =>
        plan(routeEndpoint(route, input, connection), input, connection),
      );
    },
    graphql: graphqlOf(runner),
    paginate: Object.assign((target: unknown, ...args: unknown[]) => paginate(runner, target, args), {
      iterator: (target: unknown, params: unknown, options?: GitHubListOptions) =>
        pages(runner, target, params, options),
    }),
  });
  // SAFETY: the names come from Octokit at run time, and `GitHubClient` takes the same names from its types.
  return client as unknown as GitHubClient;
}
