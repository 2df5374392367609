import type { Bounds } from "../time/deadline.js";

/** A listing's requests, with those that were started before their pages were asked for. */
export class PagesAhead<Request> {
  readonly #within: Bounds;
  readonly #fetchPage: (cursor: string | undefined, within: Bounds) => Request;
  readonly #started = new Map<string | undefined, Request>();
  #controller: AbortController | undefined;

  constructor(within: Bounds, fetchPage: (cursor: string | undefined, within: Bounds) => Request) {
    this.#within = within;
    this.#fetchPage = fetchPage;
  }

  /** The request for `cursor`. Those for `following` are started behind it. */
  take(cursor: string | undefined, following: readonly string[]): Request {
    const early = this.#started.get(cursor);
    this.#started.delete(cursor);
    // A guess was wrong. More guesses would only spend the quota.
    if (!early && this.#started.size > 0) this.stop();
    const request = early ?? this.#fetchPage(cursor, this.#within);
    for (const next of following) this.#start(next);
    return request;
  }

  /** Cancels the pages that were not asked for, and starts no more early. */
  stop(): void {
    this.#controller?.abort();
    this.#started.clear();
  }

  #start(cursor: string): void {
    const { signal } = (this.#controller ??= new AbortController());
    if (signal.aborted || this.#started.has(cursor)) return;
    const { signals, endsAt } = this.#within;
    this.#started.set(cursor, this.#fetchPage(cursor, { signals: [...signals, signal], endsAt }));
  }
}
