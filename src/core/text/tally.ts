/** Adds to a key's count. */
export function tally<Key>(counts: Map<Key, number>, key: Key, amount = 1): void {
  counts.set(key, (counts.get(key) ?? 0) + amount);
}

export const total = (values: Iterable<number>): number => [...values].reduce((sum, value) => sum + value, 0);
