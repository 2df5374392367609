/** A credential's side of the cache. A refused credential starts a new generation, which voids all that it had saved. */
export class Generation {
  /** What is saved in this process counts only under the same symbol, so forgetting this object voids it too. */
  current: symbol = Symbol();
  /** Rises with each write, so that a read does not join one that is ahead of the write in line. */
  writes = 0;
  /** Until when, by `performance.now()`, something saved may depend on this object. */
  neededUntil = 0;
  /** The mark that this process is putting into a shared store that had none, and when that was done. */
  firstMark: { readonly store: object; readonly mark: Promise<string | undefined>; doneAt: number } | undefined;
  #sharedMark: string | undefined;

  renew(): void {
    this.current = Symbol();
    this.firstMark = this.#sharedMark = undefined;
  }

  /** A shared store's mark changes when any worker is refused, and then this process's copies are void too. */
  seeSharedMark(mark: string): void {
    if (this.#sharedMark !== undefined && this.#sharedMark !== mark) this.current = Symbol();
    this.#sharedMark = mark;
  }
}
