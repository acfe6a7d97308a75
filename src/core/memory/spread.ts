/** Up to `count` ids at even steps from the newest to the oldest, so that one article does not speak for all. */
export function spread(ids: ArrayLike<number>, count: number): number[] {
  const length = Math.min(count, ids.length);
  const step = (ids.length - 1) / (length - 1 || 1);
  return Array.from({ length }, (_, index) => ids[ids.length - 1 - Math.round(index * step)] ?? 0);
}
