import { fingerprintOf } from '../text/hash.ts';
import { JAPANESE_LETTER } from '../text/language.ts';
import type { Page, Paragraph } from './page.ts';

// A probe is about four words: too long to be met by chance, and so short that a reworded paragraph keeps most.
const PROBE_LENGTH = { en: 16, ja: 7 };
const MOST_PROBES = 200;

export const textsOf = (paragraphs: Paragraph[]): string[] => paragraphs.map(({ text }) => text);

export const lengthOf = (texts: string[]): number => texts.reduce((sum, { length }) => sum + length, 0);

/** A text's length in columns. A Japanese character fills two, and says about as much as two English ones. */
export const weightOf = (text: string): number => text.length + text.replace(/[^、-鿿！-｠]+/g, '').length;

/** How much there is to read in some paragraphs, apart from menus, links and code. */
export const proseWeightOf = (paragraphs: Paragraph[]): number =>
  paragraphs.reduce(
    (sum, { text, kind, region, linkShare = 0 }) =>
      kind === 'code' || region === 'navigation' ? sum : sum + weightOf(text) * (1 - linkShare),
    0,
  );

/** A page without its menus and lists of links, which change from visit to visit. */
export function ownParagraphs({ paragraphs }: Page): Paragraph[] {
  const prose = paragraphs.filter(({ linkShare }) => linkShare !== 1);
  const own = prose.filter(({ region, kind }) => region !== 'navigation' || kind === 'heading');
  // Markup may call the article itself navigation.
  if (lengthOf(textsOf(own)) > lengthOf(textsOf(prose)) / 2) return own;
  return prose.length ? prose : paragraphs;
}

const fingerprints = new WeakMap<Paragraph[], string>();

export function ownFingerprint(page: Page): string {
  const known = fingerprints.get(page.paragraphs) ?? fingerprintOf(textsOf(ownParagraphs(page)).join('\n'));
  fingerprints.set(page.paragraphs, known);
  return known;
}

const squeezed = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s!-/:-@[-`{-~‐-‧、-〃〈-】]+/g, '');

/** How much of the `earlier` paragraphs' text still stands in the `later` ones, from 0 to 1. */
export function keptShare(earlier: string[], later: string[]): number {
  const [before, after] = [new Set(earlier), new Set(later)];
  const changed = earlier.filter((text) => !after.has(text));
  const sought = squeezed(changed.join(''));
  if (!sought) return 1;
  const fresh = squeezed(later.filter((text) => !before.has(text)).join(''));
  const count = Math.min(MOST_PROBES, Math.ceil(sought.length / PROBE_LENGTH.ja));
  let found = 0;
  for (let probe = 0; probe < count; probe++) {
    const start = Math.floor((probe * sought.length) / count);
    const length = PROBE_LENGTH[JAPANESE_LETTER.test(sought.charAt(start)) ? 'ja' : 'en'];
    const from = Math.max(0, Math.min(start, sought.length - length));
    if (fresh.includes(sought.slice(from, from + length))) found++;
  }
  return 1 - ((1 - found / count) * lengthOf(changed)) / lengthOf(earlier);
}
