import { Halt, peek, peekText, type Input } from "@org/integration-core/adapter";

// No cursor of Slack's starts like this.
const NUMBERED = /^#page=(\d+)$/;
// These never give a page past it, and a search that is asked for one starts over.
const LAST_PAGE = 100;
const HAS_LAST_PAGE = /^search\.|^team\.(accessLogs|integrationLogs)$/;

/** The objects that may describe the paging. A search has them under each kind of result. */
const pagingsOf = (page: unknown): unknown[] =>
  [page, peek(page, "messages"), peek(page, "files")].flatMap((holder) => [
    peek(holder, "paging"),
    peek(holder, "pagination"),
  ]);

function cursorOf(page: unknown): string | undefined {
  const holders = [peek(page, "response_metadata"), page, ...pagingsOf(page)];
  return holders.map((holder) => peekText(holder, "next_cursor")).find(Boolean);
}

function nextNumber(page: unknown): number | undefined {
  const unfinished = pagingsOf(page).find(
    (paging) => Number(peek(paging, "page")) < Number(peek(paging, "pages") ?? peek(paging, "page_count")),
  );
  return unfinished === undefined ? undefined : Number(peek(unfinished, "page")) + 1;
}

/** The arguments that ask for the page at `cursor`. */
export function positionOf(cursor: string | undefined): Input {
  const number = NUMBERED.exec(cursor ?? "")?.[1];
  return number === undefined ? { cursor } : { cursor: undefined, page: Number(number) };
}

/** Whether there is more, which Slack will not give. */
export const isCapped = (method: string, page: unknown): boolean =>
  HAS_LAST_PAGE.test(method) && cursorOf(page) === undefined && (nextNumber(page) ?? 0) > LAST_PAGE;

/** `cursor` is the one that `page` was asked for by. */
export function nextPage(method: string, page: unknown, cursor: string | undefined): string | undefined {
  const next = cursorOf(page);
  if (next !== undefined || isCapped(method, page)) return next;
  // The page numbers in a reply to a cursor describe nothing.
  const number = cursor === undefined || NUMBERED.test(cursor) ? nextNumber(page) : undefined;
  if (number !== undefined) return `#page=${number}`;
  if (peek(page, "has_more") !== true) return undefined;
  throw new Halt({ kind: "HttpException", code: "MissingNextPage", message: "there is more, but no cursor to it." });
}
