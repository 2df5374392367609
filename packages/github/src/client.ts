import type { Octokit } from "@octokit/rest";
import type { EndpointOptions, Endpoints, OctokitResponse, RequestParameters } from "@octokit/types";
import type { CallError, CallOptions, IntegrationTask, IntegrationValue, ListOptions } from "@org/integration-core";
import type { GitHubListOptions } from "./listing/paginate.js";

/** One of Octokit's endpoint methods. */
export interface GitHubMethod<Params, Response> {
  (params?: Params, options?: CallOptions): IntegrationTask<Response, CallError>;
}

type MethodOf<F> = F extends (params?: infer Params) => Promise<infer Response>
  ? GitHubMethod<NonNullable<Params>, Response>
  : never;

export type GitHubRest = {
  readonly [Namespace in keyof Octokit["rest"]]: {
    readonly [Name in keyof Octokit["rest"][Namespace]]: MethodOf<Octokit["rest"][Namespace][Name]>;
  };
};

type ParamsOf<R> = R extends keyof Endpoints ? Endpoints[R]["parameters"] & RequestParameters : RequestParameters;
type ResponseOf<R, Data> = R extends keyof Endpoints ? Endpoints[R]["response"] : OctokitResponse<Data>;

interface GitHubRequest {
  <R extends string>(
    route: keyof Endpoints | R,
    params?: ParamsOf<R>,
    options?: CallOptions,
  ): IntegrationTask<ResponseOf<R, unknown>, CallError>;
  (endpoint: EndpointOptions, options?: CallOptions): IntegrationTask<OctokitResponse<unknown>, CallError>;
}

interface GitHubGraphql {
  <Data = unknown>(
    query: string,
    variables?: RequestParameters,
    options?: CallOptions,
  ): IntegrationTask<Data, CallError>;
  <Data = unknown>(
    request: RequestParameters & { query: string },
    options?: CallOptions,
  ): IntegrationTask<Data, CallError>;
  /** Follows the query's `pageInfo` through its `$cursor` variable, and joins the pages' `nodes` and `edges`. */
  readonly paginate: {
    <Data = unknown>(
      query: string,
      variables?: RequestParameters,
      options?: ListOptions,
    ): IntegrationTask<Data, CallError>;
    /** Fetches each page when it is asked for. A failure is the last item. */
    readonly iterator: <Data = unknown>(
      query: string,
      variables?: RequestParameters,
      options?: ListOptions,
    ) => AsyncIterable<IntegrationValue<Data, CallError>>;
  };
}

type Totals = "total_count" | "total_commits" | "incomplete_results" | "repository_selection";
type ListIn<Data> = Data extends { commits: infer Commits; total_commits: number }
  ? Commits
  : Data extends { parents: unknown; files?: infer Files }
    ? NonNullable<Files>
    : Data extends { items: infer Found; incomplete_results: boolean }
      ? Found
      : Extract<Data[keyof Data], readonly unknown[]>;

/** The items of a page. Some lists come wrapped in an object, whose totals move onto the array. */
type Items<Data> = ItemsIn<Data> & {
  /** True if GitHub has more than it gave: the listing is capped, or a search timed out. */
  incomplete_results?: boolean;
};
type ItemsIn<Data> = unknown extends Data
  ? unknown[]
  : [Extract<Data, readonly unknown[]>] extends [never]
    ? ListIn<Data> & Pick<Data, Totals & keyof Data>
    : Extract<Data, readonly unknown[]>;

type DataOf<Response> = Response extends { data: infer Data } ? Data : never;
type Page<Response> = OctokitResponse<Items<DataOf<Response>>>;
type MapPage<Response, Item> = (
  page: Page<Response>,
  done: () => void,
) => readonly Item[] | PromiseLike<readonly Item[]>;
type Pages<Response> = AsyncIterable<IntegrationValue<Page<Response>, CallError>>;

interface GitHubPaginate {
  <P, R, Item>(
    method: GitHubMethod<P, R>,
    params: NoInfer<P> | undefined,
    map: MapPage<R, Item>,
    options?: GitHubListOptions,
  ): IntegrationTask<Item[], CallError>;
  <P, R, Item>(
    method: GitHubMethod<P, R>,
    map: MapPage<R, Item>,
    options?: GitHubListOptions,
  ): IntegrationTask<Item[], CallError>;
  <P, R>(
    method: GitHubMethod<P, R>,
    params?: NoInfer<P>,
    options?: GitHubListOptions,
  ): IntegrationTask<Items<DataOf<R>>, CallError>;
  <P, R>(
    method: GitHubMethod<P, R>,
    params: NoInfer<P> | undefined,
    map: undefined,
    options: GitHubListOptions,
  ): IntegrationTask<Items<DataOf<R>>, CallError>;
  <R extends string, Item>(
    route: keyof Endpoints | R,
    params: ParamsOf<R> | undefined,
    map: MapPage<ResponseOf<R, unknown>, Item>,
    options?: GitHubListOptions,
  ): IntegrationTask<Item[], CallError>;
  <R extends string, Item>(
    route: keyof Endpoints | R,
    map: MapPage<ResponseOf<R, unknown>, Item>,
    options?: GitHubListOptions,
  ): IntegrationTask<Item[], CallError>;
  <R extends string>(
    route: keyof Endpoints | R,
    params?: ParamsOf<R>,
    options?: GitHubListOptions,
  ): IntegrationTask<Items<DataOf<ResponseOf<R, unknown>>>, CallError>;
  <R extends string>(
    route: keyof Endpoints | R,
    params: ParamsOf<R> | undefined,
    map: undefined,
    options: GitHubListOptions,
  ): IntegrationTask<Items<DataOf<ResponseOf<R, unknown>>>, CallError>;
  (endpoint: EndpointOptions): IntegrationTask<Items<unknown>, CallError>;
  /** Fetches each page when it is asked for. A failure is the last item. */
  readonly iterator: {
    <P, R>(method: GitHubMethod<P, R>, params?: NoInfer<P>, options?: GitHubListOptions): Pages<R>;
    <R extends string>(
      route: keyof Endpoints | R,
      params?: ParamsOf<R>,
      options?: GitHubListOptions,
    ): Pages<ResponseOf<R, unknown>>;
  };
}

export interface GitHubClient extends GitHubRest {
  readonly rest: GitHubRest;
  /** Any route on this client's host. */
  readonly request: GitHubRequest;
  /** A reply with `errors` is a failure; what data came with it is in `details.data`. */
  readonly graphql: GitHubGraphql;
  /** Every item of a listing, or the failure that ended it. */
  readonly paginate: GitHubPaginate;
}
