/** Numbers from 0 up to 1 that are the same on every run: the Park-Miller generator. */
export function seededRandom(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

export function shuffled<T>(items: readonly T[], random: () => number = seededRandom(20_040_709)): T[] {
  return items
    .map((item) => ({ item, place: random() }))
    .sort((a, b) => a.place - b.place)
    .map(({ item }) => item);
}

/** The share of `places` (from 1, or Infinity for a miss) that are `cut` or better, as it is printed. */
export const shareWithin = (places: number[], cut: number): string =>
  (places.filter((place) => place <= cut).length / (places.length || 1)).toFixed(3);
