/** One page of `items` from `start`, and where the next begins if there is one. */
export function pageOf<T>(
  items: readonly T[],
  start: number,
  size: number,
): { readonly page: T[]; readonly next: number | undefined } {
  return {
    page: items.slice(start, start + size),
    next: size > 0 && start + size < items.length ? start + size : undefined,
  };
}
