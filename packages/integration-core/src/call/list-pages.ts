import type { StepOptions } from "../contract/adapter.js";
import type { ListOptions } from "../contract/policy.js";
import { placeAt, type CallSite } from "../errors/call-site.js";
import { Halt, invalidInput, type Failure } from "../errors/failure.js";
import type { CallError } from "../errors/kinds.js";
import type { Bounds } from "../time/deadline.js";
import type { IntegrationValue } from "../values/types.js";
import { copyInput, type Input } from "./copy-input.js";
import { PagesAhead } from "./pages-ahead.js";
import { readBounds, refuseKey } from "./read-bounds.js";

/** How to walk a listing. A cursor is text: a URL, a token or several joined. */
export interface Listing<P> {
  /** Throws `invalidInput` for options of the listing's own. */
  check?(): void;
  /** The cursor of the first page, if it has one. */
  first?(input: Input): string | undefined;
  page(input: Input, cursor: string | undefined, options: StepOptions): PromiseLike<IntegrationValue<P, CallError>>;
  /** The cursor after this page. Throw a `Halt` if there is more but no way to it. */
  next(page: P, cursor: string | undefined): string | undefined;
  /** The cursors that probably come after `next`, in order. Their pages are fetched beside it, before they are asked for. */
  after?(page: P, next: string): readonly string[];
}

interface Context {
  readonly site: CallSite;
  signalOf(input: Input): unknown;
  fail(thrown: unknown, resumeFrom: string | undefined): PromiseLike<IntegrationValue<never, CallError>>;
  /** Readies a failure for the user. */
  handOut<P>(failed: IntegrationValue<P, CallError>): IntegrationValue<P, CallError>;
}

const LOOP: Failure = {
  kind: "HttpException",
  code: "PaginationLoop",
  message: "the next page is one that was already read.",
};

/** Fetches each page when it is asked for. A failure is the last item. */
export async function* listPages<P>(
  rawInput: unknown,
  options: ListOptions | undefined,
  listing: Listing<P>,
  context: Context,
): AsyncGenerator<IntegrationValue<P, CallError>, void> {
  let input: Input;
  let within: Bounds;
  let cursor: string | undefined;
  try {
    input = copyInput(rawInput);
    within = readBounds(options, context.signalOf(input));
    refuseKey(options);
    listing.check?.();
    const resumeFrom = options?.resumeFrom ?? undefined;
    if (resumeFrom !== undefined && typeof resumeFrom !== "string")
      throw invalidInput("resumeFrom", "must be the details.resumeFrom of a failed listing.");
    cursor = resumeFrom || listing.first?.(input);
  } catch (thrown) {
    return yield context.handOut(await context.fail(thrown, undefined));
  }

  const fetchPage = (resumeFrom: string | undefined, bounds: Bounds): ReturnType<Listing<P>["page"]> =>
    listing.page(input, resumeFrom, {
      within: bounds,
      resumeFrom,
      idempotent: options?.idempotent,
      cache: options?.cache,
    });
  const pages = new PagesAhead(within, fetchPage);
  try {
    yield* walk(pages, cursor, listing, context);
  } finally {
    pages.stop();
  }
}

async function* walk<P>(
  pages: PagesAhead<ReturnType<Listing<P>["page"]>>,
  first: string | undefined,
  listing: Listing<P>,
  context: Context,
): AsyncGenerator<IntegrationValue<P, CallError>, void> {
  const seen = new Set([first]);
  let cursor = first;
  let following: readonly string[] = [];
  for (;;) {
    const page = await pages.take(cursor, following);
    if (page.isErr) {
      // The caller may never ask again, and so never end this generator.
      pages.stop();
      // The page was asked for from in here, far from the user's code.
      return yield context.handOut(page.mapErr((error) => placeAt(error, context.site)));
    }
    let broken: unknown;
    try {
      // Read before the page is handed out, since the caller may change it.
      cursor = listing.next(page.value, cursor);
      if (cursor !== undefined && seen.has(cursor)) throw new Halt(LOOP);
      following = (cursor !== undefined && listing.after?.(page.value, cursor)) || [];
    } catch (thrown) {
      broken = thrown;
    }
    yield page;
    if (broken) return yield context.handOut(await context.fail(broken, cursor));
    if (cursor === undefined) return;
    seen.add(cursor);
  }
}
