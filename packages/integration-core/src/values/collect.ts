import type { IntegrationError, UnexpectedException } from "../errors/kinds.js";
import { unwatched } from "./ignored.js";
import { success } from "./success.js";
import { toTask } from "./to-task.js";
import type { IntegrationTask, IntegrationValue } from "./types.js";

type Items<I> = Iterable<I> | null | undefined;

/**
 * Gathers the items of every page, or gives the failure that ended the listing.
 * @example collect(slack.paginate("conversations.list"), (page) => page.channels)
 */
export function collect<P, E extends IntegrationError, I>(
  pages: AsyncIterable<IntegrationValue<P, E>>,
  itemsOf: (page: P) => Items<I> | PromiseLike<Items<I>>,
): IntegrationTask<I[], E | UnexpectedException> {
  return toTask<I[], E | UnexpectedException>(async () => {
    const items: I[] = [];
    for await (const given of pages) {
      const page = unwatched(given);
      if (page.isErr) return page.cast();
      for (const item of (await itemsOf(page.value)) ?? []) items.push(item);
    }
    return success(items);
  });
}
