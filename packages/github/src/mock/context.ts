import { pageOf } from "@org/integration-core/testing";
import { invalid } from "./failures.js";
import type { Repo, State } from "./model.js";
import type { GitHubRequest } from "./read-request.js";

export interface Context {
  readonly state: State;
  readonly request: GitHubRequest;
  readonly input: Record<string, unknown>;
  readonly login: string;
  /** Headers to add to the reply. */
  readonly headers: Headers;
  /** Default: 201 for a POST, else 200. */
  status?: number;
  /** The repository in the path. Asking for one that is missing or hidden answers 404. */
  readonly repo: Repo;
}

/** Each gives the reply's data: `undefined` for a 204, a Buffer for raw content. */
export type Handlers = Readonly<Record<string, (context: Context) => unknown>>;

export const text = (value: unknown): string | undefined =>
  typeof value === "string" || typeof value === "number" ? String(value) : undefined;

export function requiredText({ input }: Context, resource: string, field: string): string {
  const value = text(input[field]);
  if (!value?.trim()) throw invalid(resource, field, "missing_field");
  return value;
}

/** Copies the fields that the request gave. */
export function update(target: object, { input }: Context, ...fields: string[]): void {
  for (const field of fields) if (input[field] !== undefined) Reflect.set(target, field, input[field]);
}

/** The page that was asked for, with GitHub's Link header. */
export function paged<T>({ input, request, headers }: Context, items: readonly T[]): T[] {
  const size = Math.min(100, Math.max(0, Number(input.per_page)) || 30);
  const number = Math.max(1, Number(input.page) || 1);
  const { page, next } = pageOf(items, (number - 1) * size, size);
  const pages = {
    ...(number > 1 && { prev: number - 1 }),
    ...(next && { next: number + 1, last: Math.ceil(items.length / size) }),
    ...(number > 1 && { first: 1 }),
  };
  for (const [relation, to] of Object.entries(pages)) {
    const url = new URL(request.url);
    url.searchParams.set("page", String(to));
    headers.append("link", `<${url.href}>; rel="${relation}"`);
  }
  return page;
}
