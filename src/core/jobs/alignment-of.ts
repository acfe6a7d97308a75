import { alignUnits } from '../align/align.ts';
import type { Alignment } from '../align/alignment.ts';
import { analysePages } from '../align/analyse.ts';
import { constraintsOf } from '../align/constraints.ts';
import type { Correction } from '../align/correction.ts';
import { loadLexicon, type ModelName, userWordsFor } from '../align/lexicon.ts';
import type { Unit } from '../align/unit.ts';
import { lengthOf, textsOf } from '../page/own-text.ts';
import type { Page } from '../page/page.ts';
import type { Sides } from '../text/language.ts';
import type { JobContext } from './job.ts';

type Context = Omit<JobContext, 'fetch' | 'siblingCache'>;

interface Options {
  model?: ModelName;
  /** Whether the last analysis will do if it was of these pages, although the user's words may have changed. */
  reuse?: boolean;
}

// A longer article's analysis would hold too much of the worker's memory.
const MOST_CHARACTERS_KEPT = 150_000;

/** About a second's aligning. */
const LONG_TEXT = { characters: 150_000, paragraphs: 2000 };

export function isLong({ en, ja }: Sides<Page>): boolean {
  const texts = textsOf([...en.paragraphs, ...ja.paragraphs]);
  return texts.length > LONG_TEXT.paragraphs || lengthOf(texts) > LONG_TEXT.characters;
}

/** Corrections come one after another on one article, and analysis is most of the work. */
let last: { pages: Sides<Page>; model: ModelName; units: Sides<Unit[]> } | undefined;

async function analyse(
  pages: Sides<Page>,
  context: Context,
  model: ModelName,
  reuse: boolean,
): Promise<Sides<Unit[]>> {
  if (reuse && last?.model === model && JSON.stringify(last.pages) === JSON.stringify(pages))
    return last.units;
  last = undefined;
  context.onStage('analysing');
  const lexicon = await loadLexicon(context.assets, model, await userWordsFor(pages.en, context.userWords));
  context.signal.throwIfAborted();
  const units = analysePages(pages, lexicon);
  if (units.en.reduce((sum, { size }) => sum + size, 0) <= MOST_CHARACTERS_KEPT)
    last = { pages, model, units };
  return units;
}

/** Aligns two pages that have been read, around the corrections. Fetches nothing. */
export async function alignmentOf(
  pages: Sides<Page>,
  corrections: Correction[],
  context: Context,
  { model = 'fitted', reuse = false }: Options = {},
): Promise<Alignment> {
  if (context.longWork && isLong(pages)) return context.longWork.align(pages, corrections, model);
  const units = await analyse(pages, context, model, reuse);
  context.onStage('aligning');
  context.signal.throwIfAborted();
  return alignUnits(pages, units, constraintsOf(corrections, pages), model);
}
