import { Halt, invalidInput, peek, peekText } from "@org/integration-core/adapter";

type Fields = Record<string, unknown>;

// Deeper than any query that GitHub accepts.
const MAX_DEPTH = 50;

const isFields = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** The first object with a `pageInfo`. As in Octokit's plugin, one inside a list is not paged. */
function connectionIn(data: unknown, depth = 0): Fields | undefined {
  if (!isFields(data) || depth > MAX_DEPTH) return undefined;
  if (Object.hasOwn(data, "pageInfo")) return data;
  for (const value of Object.values(data)) {
    const found = connectionIn(value, depth + 1);
    if (found) return found;
  }
  return undefined;
}

/** The cursor after this page, or `undefined` at the end. It throws a `Halt` if that cannot be told. */
export function cursorAfter(data: unknown, query: string): string | undefined {
  const pageInfo = connectionIn(data)?.pageInfo;
  const goesBack = /\bbefore\s*:\s*\$cursor\b/.test(query) || peek(pageInfo, "hasNextPage") === undefined;
  const hasMore = peek(pageInfo, goesBack ? "hasPreviousPage" : "hasNextPage");
  if (hasMore === false) return undefined;
  if (hasMore !== true)
    throw new Halt({
      kind: "InvalidRequest",
      code: "MissingPageInfo",
      message:
        "the reply does not say whether there is more. Select pageInfo { hasNextPage endCursor }, or { hasPreviousPage startCursor } to go back.",
    });
  if (!/\$cursor\b/.test(query))
    throw invalidInput("query", "has more pages, but no $cursor variable to reach them by.");
  const name = goesBack ? "startCursor" : "endCursor";
  const cursor = peekText(pageInfo, name);
  if (cursor !== undefined) return cursor;
  throw new Halt({
    kind: "HttpException",
    code: "MissingNextPage",
    message: `there is more, but no cursor. Select ${name} in pageInfo.`,
  });
}

/** Adds a later page to the first: its lists, under any alias, and its `pageInfo`. */
export function append(first: unknown, page: unknown): void {
  const [whole = {}, more = {}] = [connectionIn(first), connectionIn(page)];
  for (const [name, items] of Object.entries(more)) {
    if (!Array.isArray(items)) continue;
    const list = whole[name];
    if (Array.isArray(list)) for (const item of items) list.push(item);
    else whole[name] = items;
  }
  whole.pageInfo = more.pageInfo;
}
