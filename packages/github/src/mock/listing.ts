import { pageOf } from "@org/integration-core/testing";
import { choice, text, type Context } from "./context.js";
import { invalid } from "./failures.js";
import type { State } from "./model.js";

const DAY_MS = 86_400_000;

/** The page that was asked for, with GitHub's Link header. */
export function paged<T>(
  { input, request, headers }: Context,
  items: readonly T[],
  usualSize = 30,
  maxSize = 100,
): T[] {
  const size = Math.min(maxSize, Math.max(0, Number(input.per_page)) || usualSize);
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

export type SortKeys<T> = Readonly<Record<string, (item: T) => string | number>>;

/** Orders items that come oldest first by the request's `sort`, or else by the first key. */
export function sorted<T>(
  context: Context,
  items: readonly T[],
  keys: SortKeys<T>,
  usual: "asc" | "desc",
  field = "direction",
): T[] {
  const names = Object.keys(keys);
  const keyOf = keys[choice(context, "sort", names) ?? names[0] ?? ""] ?? (() => 0);
  const ascending = items.toSorted((a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)));
  return (choice(context, field, ["asc", "desc"]) ?? usual) === "asc" ? ascending : ascending.toReversed();
}

export const BY_TIME: SortKeys<{ readonly data: { readonly created_at: string; readonly updated_at: string } }> = {
  created: ({ data }) => data.created_at,
  updated: ({ data }) => data.updated_at,
};

/** In milliseconds, widened to the whole second or day that the text names. */
function spanOf(given: string, field: string): { from: number; to: number } {
  const from = Math.floor(Date.parse(given) / 1000) * 1000;
  if (Number.isNaN(from)) throw invalid("Request", field, "invalid");
  return { from, to: from + (given.includes("T") ? 1000 : DAY_MS) - 1 };
}

/** A filter for times from the request's `since` to its field `end`. */
export function between({ state, input }: Context, end?: string): (time: string) => boolean {
  const [since, until] = [text(input.since), end && text(input[end])];
  const from = since ? spanOf(since, "since").from : undefined;
  const to = until ? spanOf(until, String(end)).from + 999 : undefined;
  return (time) => state.sequence.isWithin(Date.parse(time), from, to);
}

/** A filter for a range in GitHub's search syntax: `>=2025-01-01`, `2025-01-01..*`, or one day. */
export function inDateRange({ sequence }: State, range: string): (time: string | null | undefined) => boolean {
  const [, sign = "", dates = ""] = /^([<>]=?)?(.*)/.exec(range) ?? [];
  const [first = "", last = first] = dates.split("..");
  const start = first === "*" ? -Infinity : spanOf(first, "q").from;
  const end = last === "*" ? Infinity : spanOf(last, "q").to;
  const bounds: Record<string, [number, number]> = {
    ">": [end + 1, Infinity],
    ">=": [start, Infinity],
    "<": [-Infinity, start - 1],
    "<=": [-Infinity, end],
  };
  const [from, to] = bounds[sign] ?? [start, end];
  return (time) => Boolean(time) && sequence.isWithin(Date.parse(time ?? ""), from, to);
}
