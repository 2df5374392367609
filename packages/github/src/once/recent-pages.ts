import { Halt, peekText, type Input } from "@org/integration-core/adapter";
import type { SdkResponse } from "../request/endpoint.js";

const PAGE_SIZE = 100;

export type Get = (operation: string, params: Input) => Promise<SdkResponse>;

interface Page {
  readonly response: SdkResponse;
  readonly items: readonly unknown[];
}

const hasNext = ({ response }: Page): boolean => response.headers.link?.includes('rel="next"') ?? false;

function lastNumber({ response }: Page): number | undefined {
  const link = response.headers.link?.split(",").find((each) => each.includes('rel="last"'));
  return Number(/[?&]page=(\d+)/.exec(link ?? "")?.[1]) || undefined;
}

/** The pages of a listing that may hold something made in the last `agoMs`, by GitHub's own clock. */
export async function* recentPages(
  list: (params: Input) => Promise<SdkResponse>,
  agoMs: number,
  isNewestFirst: boolean,
): AsyncGenerator<Page> {
  async function pageAt(page: number): Promise<Page> {
    const response = await list({ per_page: PAGE_SIZE, page });
    if (!Array.isArray(response.data)) throw new Halt({ kind: "HttpException", message: "the reply is not a list." });
    return { response, items: response.data };
  }

  let page = await pageAt(1);
  yield page;
  const cutoff = Date.parse(peekText(page.response.headers, "date") ?? "") - agoMs;
  // Without a date on either side nothing counts as old, so the walk goes on.
  const isOld = (item: unknown): boolean =>
    Date.parse(peekText(item, "created_at") ?? peekText(item, "submitted_at") ?? "") < cutoff;
  const goesOn = (read: Page): boolean => hasNext(read) && !(isNewestFirst && isOld(read.items.at(-1)));
  const last = isNewestFirst ? undefined : lastNumber(page);
  if (last === undefined) {
    for (let number = 2; goesOn(page); number++) yield (page = await pageAt(number));
    return;
  }
  for (let number = last; number > 1; number--) {
    yield (page = await pageAt(number));
    if (isOld(page.items[0])) return;
  }
}
