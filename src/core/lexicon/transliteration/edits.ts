/** A gap, the letters a to z, and the mark of a long vowel. */
export const SYMBOLS = 28;
export const GAP = 0;

export const symbolAt = (text: string, index: number): number =>
  text.charAt(index) === '-' ? SYMBOLS - 1 : text.charCodeAt(index) - 96;

/** The cost of turning each romaji symbol into each English one, at `romaji * SYMBOLS + english`. */
export type EditCosts = Float32Array;

/** The weighted edit distance between all beginnings of the two, row by row. Adama et al., 3.2.1. */
export function editDistances(romaji: string, letters: string, costs: EditCosts): number[] {
  const width = letters.length + 1;
  const table: number[] = [0];
  for (let j = 0; j < letters.length; j++) table.push((table[j] ?? 0) + (costs[symbolAt(letters, j)] ?? 0));
  for (let i = 0; i < romaji.length; i++) {
    const row = symbolAt(romaji, i) * SYMBOLS;
    const deletion = costs[row + GAP] ?? 0;
    let left = (table[i * width] ?? 0) + deletion;
    table.push(left);
    for (let j = 0; j < letters.length; j++) {
      const letter = symbolAt(letters, j);
      left = Math.min(
        (table[i * width + j] ?? 0) + (costs[row + letter] ?? 0),
        (table[i * width + j + 1] ?? 0) + deletion,
        left + (costs[letter] ?? 0),
      );
      table.push(left);
    }
  }
  return table;
}

// Measured on the dictionary's katakana, against their own glosses and against other words.
const ODDS_AT_HALF = -0.1;
const SIMILARITY_PER_ODDS = 0.4;

/** From 0 to 1, by costs that are the log-odds of each edit against chance. Above 0.6, they are probably one word. */
export function soundSimilarity(romaji: string, letters: string, oddsCosts: EditCosts): number {
  if (!romaji || !letters) return 0;
  const odds = -(editDistances(romaji, letters, oddsCosts).at(-1) ?? 0);
  const perSymbol = odds / ((romaji.length + letters.length) / 2 + 1);
  return Math.min(1, Math.max(0, 0.5 + (perSymbol - ODDS_AT_HALF) * SIMILARITY_PER_ODDS));
}
