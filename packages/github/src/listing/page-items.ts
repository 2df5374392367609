import { peek, peekFields } from "@org/integration-core/adapter";

export const TOTALS: readonly string[] = ["total_count", "total_commits", "incomplete_results", "repository_selection"];

// Documented as paged, though the list comes without a `total_count`.
const LISTS_WITHOUT_TOTAL = ["seats", "tasks", "accessible_repositories", "Resources"];

/** Puts a wrapped list's totals on the array, as Octokit does. */
export function withTotals<T>(items: T[], source: unknown): T[] {
  for (const name of TOTALS) {
    const value = peek(source, name);
    if (value !== undefined) Object.defineProperty(items, name, { value, configurable: true, writable: true });
  }
  return items;
}

function pagedList(fields: Record<string, unknown>): unknown {
  if ("total_commits" in fields) return fields.commits;
  if ("parents" in fields && "commit" in fields) return fields.files ?? [];
  if ("incomplete_results" in fields && "items" in fields) return fields.items;
  // A map by digest, so the page itself is the item, as in Octokit.
  if ("attestations_subject_digests" in fields) return [fields];
  const isWrapper = TOTALS.some((name) => name in fields) || Object.keys(fields).length === 1;
  const names = isWrapper ? Object.keys(fields) : LISTS_WITHOUT_TOTAL;
  return names.map((name) => fields[name]).find(Array.isArray);
}

/** The items of a page, in an array of their own, or `undefined` if the reply is no listing's. */
export function itemsOf(status: number, data: unknown): unknown[] | undefined {
  if (status === 204) return [];
  const list = Array.isArray(data) ? data : pagedList(peekFields(data));
  return Array.isArray(list) ? withTotals([...list], data) : undefined;
}
