import {
  ENDS,
  EXCLAIMED_NAME,
  ITEM_NUMBER,
  LIKELY,
  LONGEST_CLUE,
  NOTE_MARKS,
  type Stop,
  UNLIKELY,
  type Verdict,
} from './stop.ts';

// A bracket that stays open for longer was never meant to be closed.
const LONGEST_QUOTATION = 600;
const MARK = new RegExp(
  `[「『（(“【]|[」』）)”】]|([。｡．！？!?]+|\\.(?=\\s)|[…‥]+(?![…‥。．！？!?]))${NOTE_MARKS}`,
  'gu',
);
const OPENING = '「『（(“【';
const CLOSING = '」』）)”】';
/** Words that open a sentence, although they begin as a particle does. */
const OPENER =
  /^(?:と(?:ころ|ても|っても|にかく|もかく|もあれ|き|りあえず|りわけ|うとう|くに|つぜん|たん|っさ|んでも|なり|はいえ|いうのも|いうわけで)|で[もは、])/;
const PUNCTUATION = /^[、，,。．）)」』]/;
const QUOTING = /^(?:と|って|など|なんて|を|みたい)/;
// Before kana, these may as well be the first letter of a word: はじめに, もし, できる.
const PARTICLE =
  /^(?:[がはのにもでや](?![ぁ-ん])|の(?:よう|こと|ほう|ひと|まま)|に(?:[はも]|つい|対|なっ|なり|なる)|で(?:す|した|ある|あっ)|だ(?:った|と|。))/;

/** What the words after a question, an exclamation or a quotation say of it. */
function verdictBefore(after: string): Verdict {
  if (PUNCTUATION.test(after)) return undefined;
  if (OPENER.test(after)) return LIKELY;
  if (QUOTING.test(after)) return undefined;
  if (PARTICLE.test(after)) return UNLIKELY;
  return /^[がはのにもでや]/.test(after) ? LIKELY : ENDS;
}

function verdictOn(line: string, index: number, mark: string, after: string): Verdict {
  const before = line.slice(Math.max(0, index - LONGEST_CLUE), index);
  // A name may end with a stop, as モーニング娘。 does.
  if (/[。｡]/.test(mark)) return /^(?:を|の[ァ-ヿ一-鿿])/.test(after) ? UNLIKELY : ENDS;
  if (mark === '.') return /[ぁ-ヿ一-鿿)）]$/.test(before) ? ENDS : undefined;
  if (mark === '．') {
    const inWord = /^[0-9０-９A-Za-zＡ-Ｚａ-ｚ]{2}$/.test(before.slice(-1) + after.charAt(0));
    return inWord || (index < LONGEST_CLUE && ITEM_NUMBER.test(before)) ? undefined : ENDS;
  }
  if (/^[」』）)”】]/.test(after)) return /[…‥]/.test(mark) ? undefined : LIKELY;
  const verdict = verdictBefore(after);
  if (/[…‥]/.test(mark)) return verdict && /[ぁ-ヿ一-鿿]$/.test(before) ? UNLIKELY : undefined;
  if (!/[ -~Ａ-ｚ]$/.test(before)) return verdict;
  // After Latin letters, the mark may be part of a name, an address or a line of code.
  if (!verdict || /^[!-~]/.test(after)) return undefined;
  return /[！？]/.test(mark) && verdict.isEnd && !EXCLAIMED_NAME.test(before) ? LIKELY : UNLIKELY;
}

export function japaneseStops(line: string): Stop[] {
  const stops: Stop[] = [];
  const open: number[] = [];
  for (const { 0: whole, 1: mark = whole, index } of line.matchAll(MARK)) {
    const end = index + whole.length;
    const after = line.slice(end, end + LONGEST_CLUE);
    let verdict: Verdict;
    if (OPENING.includes(mark)) {
      open.push(index);
    } else if (CLOSING.includes(mark)) {
      const closesOnStop = stops.at(-1)?.end === index;
      const opening = open.pop() ?? -Infinity;
      const from = index - opening <= LONGEST_QUOTATION ? opening : index - 1;
      while ((stops.at(-1)?.end ?? -1) > from) stops.pop();
      const opensSentence = opening <= (stops.at(-1)?.end ?? 0) + 1;
      // 「はい。」「いいえ。」 is two sentences, but 「はい。」と述べた。 and 本（後述。）を読む。 are one each.
      if (closesOnStop && (opensSentence || !'）)'.includes(mark))) verdict = verdictBefore(after);
      // Fiction leaves out the stop before the bracket, but so does a list of quoted words.
      else if (mark === '」' && opensSentence && verdictBefore(after) === ENDS) verdict = UNLIKELY;
    } else {
      verdict = verdictOn(line, index, mark, after);
    }
    if (verdict) stops.push({ end, ...verdict });
  }
  return stops;
}
