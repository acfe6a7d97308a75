/** A rewritten text, with the place in the original of each of its units and then of its end. */
export interface MappedText {
  text: string;
  origins: number[];
}

// Half-width voicing marks and combining marks are normalised together with their letter.
const CLUSTER = /[\s\S][\p{M}\uff9e\uff9f]*/gu;

export const collapseSpaces = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** The form in which words are compared: one width, one case, single spaces and straight apostrophes. */
export const normalise = (text: string): string =>
  collapseSpaces(text.normalize('NFKC').toLowerCase().replace(/[‘’]/g, "'"));

/** Unifies widths (ｶﾞ → ガ, ３ → 3), and remembers where each character came from. */
export function unifyWidths(original: string): MappedText {
  const origins: number[] = [];
  let text = '';
  if (original.normalize('NFKC') === original) {
    text = original;
    for (let i = 0; i < original.length; i++) origins.push(i);
  } else {
    for (const match of original.matchAll(CLUSTER)) {
      const unified = match[0].normalize('NFKC');
      text += unified;
      for (let i = 0; i < unified.length; i++) origins.push(match.index);
    }
  }
  origins.push(original.length);
  return { text, origins };
}

/** Where the character that ends at `end` of a mapped text ends in the original. */
export function originalEnd({ origins }: MappedText, end: number): number {
  let next = end;
  // One character may have become several, as ㈱ does.
  while (next < origins.length - 1 && origins[next] === origins[end - 1]) next++;
  return origins[next] ?? 0;
}
