import type { Label, PartOfSpeech } from '../../core/lexicon/labels.ts';
import { JAPANESE_LETTER } from '../../core/text/language.ts';
import type { SenseRow } from './sense-rows.ts';

const HEADING = /^(\S.*?) \/.*\/(?: <(\w+)>)?$|^(\S.*) <(\w+)>$/;
const PARTS: Record<string, PartOfSpeech> = {
  n: 'noun',
  numeral: 'noun',
  pn: 'name',
  adj: 'adjective',
  determiner: 'adjective',
  v: 'verb',
  adv: 'adverb',
  interjection: 'interjection',
  preposition: 'preposition',
  pronoun: 'pronoun',
  conjunction: 'conjunction',
  prefix: 'affix',
  suffix: 'affix',
};
const LABELS: [RegExp, Label][] = [
  [/\b(?:derogatory|pejorative|offensive)(?:[:,)]| term| word)|\b(?:ethnic|racial) slur/, 'derogatory'],
  [/\bvulgar[:,)]|vulgar slang/, 'vulgar'],
  [/\b(?:archaic|obsolete)[:,)]/, 'archaic'],
  [/\bslang\b/, 'slang'],
];
const TRANSLATION = /^[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー々・、\w]{1,20}$/u;
const LONGEST_NOTE = 48;

/** The senses in FreeDict's dictd text: a heading, and then lines of translations, each with its definitions below. */
export function freedictSenses(text: string): SenseRow[] {
  const senses: SenseRow[] = [];
  let heading: Pick<SenseRow, 'headword' | 'part'> | undefined;
  let undefinedSense: SenseRow | undefined;
  for (const line of text.split('\n')) {
    const match = HEADING.exec(line);
    if (match) {
      heading = {
        headword: match[1] ?? match[3] ?? '',
        part: PARTS[match[2] ?? match[4] ?? ''] ?? 'expression',
      };
      undefinedSense = undefined;
    } else if (heading && JAPANESE_LETTER.test(line) && !/[a-z]+ [a-z]+ [a-z]/.test(line)) {
      const translations = line
        .replace(/^\d+\. | \d+\.$|\([^)]*\)|[〜～…]|\.\.\./g, '')
        .split(', ')
        .map((each) => each.trim().replace(/^を/, ''))
        .filter((each) => TRANSLATION.test(each) && JAPANESE_LETTER.test(each));
      undefinedSense = { ...heading, source: 'freedict', labels: [], note: '', translations };
      if (translations.length) senses.push(undefinedSense);
    } else if (undefinedSense) {
      undefinedSense.labels = LABELS.filter(([pattern]) => pattern.test(line)).map(([, label]) => label);
      if (line.length <= LONGEST_NOTE && line !== undefinedSense.headword && !/^ ?\d+\./.test(line))
        undefinedSense.note = line.trim();
      undefinedSense = undefined;
    }
  }
  return senses;
}
