import type { Page } from '../page/page.ts';
import { bothSides, LANGUAGES, type Sides } from '../text/language.ts';
import type { Alignment, Pair } from './alignment.ts';
import type { Correction, Edit } from './correction.ts';
import { alignFailure } from './failures.ts';

type Step = Sides<number[]> & { type: Correction[number]['type'] };

/** Each run of `length` neighbours. */
const runsOf = (indexes: number[], length: number): number[][] =>
  indexes.slice(length - 1).map((_, first) => indexes.slice(first, first + length));

const rejecting = (english: number[][], japanese: number[][]): Step[] =>
  english.flatMap((en) => japanese.map((ja): Step => ({ type: 'reject', en, ja })));

/** Sides of equal length fall into pairs. Otherwise no two neighbours may join again, and the model chooses. */
function splitting({ en, ja }: Pair): Step[] {
  if (en.length + ja.length === 2) throw alignFailure('nothingToSplit');
  if (en.length === ja.length)
    return en.map((index, place) => ({ type: 'link', en: [index], ja: ja.slice(place, place + 1) }));
  return [...rejecting(runsOf(en, 2), runsOf(ja, 1)), ...rejecting(runsOf(en, 1), runsOf(ja, 2))];
}

function stepsOf(edit: Exclude<Edit, { type: 'undo' }>, pairs: Pair[]): Step[] {
  if (edit.type === 'restore')
    return [{ type: 'restore', en: [], ja: [], [edit.language]: [edit.paragraph] }];
  if (edit.type === 'link') {
    if (LANGUAGES.some((side) => !edit[side].length)) throw alignFailure('linkNeedsBothSides');
    return [edit];
  }
  const [pair, next] = pairs.slice(edit.pair, edit.pair + 2);
  if (!pair) throw alignFailure('staleEdit');
  if (edit.type === 'confirm') return [{ type: 'link', en: pair.en, ja: pair.ja }];
  if (edit.type === 'reject') return rejecting(runsOf(pair.en, 1), runsOf(pair.ja, 1));
  if (edit.type === 'split') return splitting(pair);
  if (!next) throw alignFailure('nothingToMerge');
  return [{ type: 'link', ...bothSides((side) => [...pair[side], ...next[side]]) }];
}

/** The corrections after one more edit. */
export function withEdit(
  corrections: Correction[],
  edit: Edit,
  pages: Sides<Page>,
  { pairs }: Alignment,
): Correction[] {
  if (edit.type === 'undo') {
    if (!corrections.length) throw alignFailure('nothingToUndo');
    return corrections.slice(0, -1);
  }
  const correction = stepsOf(edit, pairs).map((step) => ({
    type: step.type,
    ...bothSides((side) =>
      step[side].map((index) => {
        const paragraph = pages[side].paragraphs[index];
        if (!paragraph) throw alignFailure('staleEdit');
        return { text: paragraph.text, index };
      }),
    ),
  }));
  return [...corrections, correction];
}
