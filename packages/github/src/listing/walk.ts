import { Halt, peek, peekText } from "@org/integration-core/adapter";
import type { SdkResponse } from "../request/endpoint.js";
import { withTotals } from "./page-items.js";

export type Page = SdkResponse & { readonly data: unknown[] };

const linkTo = (relation: string): RegExp => new RegExp(`<([^<>]+)>[^,<]*;\\s*rel="?(?:[\\w-]+ )*${relation}\\b`);
const [NEXT_LINK, LAST_LINK] = [linkTo("next"), linkTo("last")];
const PAGE_NUMBER = /(?<=[?&]page=)\d+(?=&|$)/;
const CURSORS = ["after", "before", "cursor"];
const [DEFAULT_PAGE_SIZE, LARGEST_PAGE_SIZE] = [30, 100];

/** Listings that GitHub cuts off with no total to show it. */
const CAPS: readonly (readonly [path: RegExp, items: number])[] = [
  [/\/pulls\/\d+\/commits$/, 250],
  [/\/pulls\/\d+\/files$|\/commits\/[^/]+$|\/gists\/public$/, 3_000],
  [/(?<!\/issues(\/\d+)?)\/(received_)?events(\/public|\/orgs\/[^/]+)?$/, 300],
];

export const nextLink = ({ headers }: SdkResponse): string | undefined => NEXT_LINK.exec(headers.link ?? "")?.[1];

const broken = (code: string, message: string): Halt => new Halt({ kind: "HttpException", code, message });

function withQuery(url: URL, name: string, value: string): string {
  const changed = new URL(url);
  changed.searchParams.set(name, value);
  return changed.href;
}

/** Up to `count` pages after `next`, if they are numbered and the last is known. */
export function pagesAfter({ headers }: Page, next: string, count: number): string[] {
  const { searchParams } = new URL(next);
  if (CURSORS.some((name) => searchParams.has(name))) return [];
  const number = Number(PAGE_NUMBER.exec(next)?.[0]);
  const last = Number(PAGE_NUMBER.exec(LAST_LINK.exec(headers.link ?? "")?.[1] ?? "")?.[0]);
  const length = Math.min(count, last - number) || 0;
  return Array.from({ length }, (_, index) => next.replace(PAGE_NUMBER, String(number + 1 + index)));
}

/** One pass over a listing: how far it has come, and where it goes next. */
export class Walk {
  /** Set from the client's options, which are known only once a page is being asked for. */
  rebasesLinks = false;
  /** How many items lie behind, counting those before the page at which it began. */
  #position: number | undefined;
  #total = 0;

  /** Counts a page. If it is the last and GitHub has more than it gave, that is marked on its items. */
  #arrive(page: Page, here: URL | null): void {
    this.#position = (this.#position ?? this.#startOf(here)) + page.data.length;
    // Past its cap GitHub may answer with an empty page and a total of 0.
    this.#total = Math.max(
      this.#total,
      Number(peek(page.data, "total_count") ?? peek(page.data, "total_commits") ?? 0),
    );
    if (nextLink(page) !== undefined || this.#unlinkedNext(page, here) !== undefined) return;
    const cap = CAPS.find(([path]) => path.test(here?.pathname ?? ""))?.[1] ?? Infinity;
    if (this.#position < this.#total || this.#position >= cap) withTotals(page.data, { incomplete_results: true });
  }

  /** Give it each page once, in order. */
  next(page: Page): string | undefined {
    const here = URL.parse(page.url);
    this.#arrive(page, here);
    const link = nextLink(page);
    if (link === undefined) return this.#unlinkedNext(page, here);
    const named = URL.parse(link, here?.href);
    const next = named && here && this.rebasesLinks ? URL.parse(here.origin + named.pathname + named.search) : named;
    if (next && next.href === here?.href) throw broken("PaginationLoop", "the page names itself as the next.");
    if (next && (!here || next.origin === here.origin)) return next.href;
    throw broken(
      "ForeignNextPage",
      "the next page is on another origin, which must not get the token. For a server behind a proxy, set rebaseLinks.",
    );
  }

  /** NaN after a cursor, which says nothing of how many items came before it. */
  #startOf(url: URL | null): number {
    const query = url?.searchParams;
    if (CURSORS.some((name) => query?.has(name))) return NaN;
    const size = Math.min(LARGEST_PAGE_SIZE, Number(query?.get("per_page") ?? DEFAULT_PAGE_SIZE));
    return (Number(query?.get("page") ?? 1) - 1) * size;
  }

  /** Two listings may say that there is more in their body alone. */
  #unlinkedNext({ data }: Page, here: URL | null): string | undefined {
    if (!here || data.length === 0) return undefined;
    const cursor = peek(data[0], "page_info", "has_next") === true && peekText(data[0], "page_info", "next");
    if (cursor) return withQuery(here, "after", cursor);
    const hasMoreCommits = Number(this.#position) < Number(peek(data, "total_commits"));
    return hasMoreCommits ? withQuery(here, "page", String(Number(here.searchParams.get("page") ?? 1) + 1)) : undefined;
  }
}
