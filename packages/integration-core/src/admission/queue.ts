/** Gives its items lowest `number` first, wherever they joined. A binary heap, so that a burst of n costs n log n. */
export class Queue<T extends { readonly number: number }> {
  readonly #heap: T[] = [];
  readonly #indexOf = new Map<T, number>();

  get size(): number {
    return this.#heap.length;
  }

  get first(): T | undefined {
    return this.#heap[0];
  }

  /** In no order. */
  get items(): readonly T[] {
    return this.#heap;
  }

  add(item: T): void {
    this.#settle(item, this.#heap.length);
  }

  remove(item: T): boolean {
    const index = this.#indexOf.get(item);
    if (index === undefined) return false;
    this.#indexOf.delete(item);
    const last = this.#heap.pop();
    if (last && last !== item) this.#settle(last, index);
    return true;
  }

  /** Puts `item` in the hole at `start`, after moving the hole up or down to where it belongs. */
  #settle(item: T, start: number): void {
    let hole = start;
    for (;;) {
      const next = this.#parentToSwap(item, hole) ?? this.#childToSwap(item, hole);
      const other = next === undefined ? undefined : this.#heap[next];
      this.#heap[hole] = other ?? item;
      this.#indexOf.set(other ?? item, hole);
      if (next === undefined) return;
      hole = next;
    }
  }

  #numberAt(index: number): number {
    return this.#heap[index]?.number ?? Infinity;
  }

  #parentToSwap(item: T, hole: number): number | undefined {
    const parent = (hole - 1) >> 1;
    return hole > 0 && this.#numberAt(parent) > item.number ? parent : undefined;
  }

  #childToSwap(item: T, hole: number): number | undefined {
    const left = 2 * hole + 1;
    const child = this.#numberAt(left + 1) < this.#numberAt(left) ? left + 1 : left;
    return this.#numberAt(child) < item.number ? child : undefined;
  }
}
