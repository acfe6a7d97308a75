import type { WordPair } from '../lexicon/user-words.ts';
import { languageOfTerm } from '../text/language.ts';
import { collapseSpaces } from '../text/normalise.ts';

const SEPARATOR = ' : ';
// Examples and notes run to the end of the line. So do 【…】 fields, such as level and pronunciation.
const AFTER_DEFINITION = /■・|◆|【(?:レベル|発音|＠|変化|分節)/;
const REMARK =
  /\{[^{}]*\}|｛[^｛｝]*｝|《[^《》]*》|〈[^〈〉]*〉|〔[^〔〕]*〕|【[^【】]*】|（[^（）]*）|［[^［］]*］|＝?<[^<>]*>/g;
const OBJECT_SLOT = /^[～〜~](?:[をにがとのへで]|から)?|[～〜~]$/g;

const bare = (text: string): string => collapseSpaces(text.replace(REMARK, ''));

/** The word pairs on one line of Eijiro or Waeijiro. Undefined when it is not an entry. */
export function eijiroPairs(line: string): WordPair[] | undefined {
  const split = line.indexOf(SEPARATOR);
  if (!line.startsWith('■') || split < 0) return undefined;
  const headword = bare(line.slice(1, split));
  const [definition = ''] = line.slice(split + SEPARATOR.length).split(AFTER_DEFINITION);
  const meanings = bare(definition)
    .split(/[、●；;]/)
    .map((meaning) => meaning.trim().replace(OBJECT_SLOT, ''))
    .filter((meaning) => meaning && headword);
  return meanings.map((meaning) =>
    languageOfTerm(headword) === 'ja' ? { en: meaning, ja: headword } : { en: headword, ja: meaning },
  );
}
