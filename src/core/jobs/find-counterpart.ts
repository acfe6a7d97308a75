import { relatedness } from '../align/relatedness.ts';
import { Failure } from '../failure.ts';
import type { Article } from '../memory/article.ts';
import type { Guess } from '../page/counterpart/guess.ts';
import { guessCounterparts, type Hints } from '../page/counterpart/guesses.ts';
import { mayLeadTo } from '../page/private-address.ts';
import { originOf } from '../page/site.ts';
import { bothSides, LANGUAGES } from '../text/language.ts';
import { type AlignOptions, alignReadPages, withSiblings } from './align-pages.ts';
import { jobFailure } from './failures.ts';
import type { JobContext, PageSource } from './job.ts';
import { type ReadPage, readPage } from './read-page.ts';

export interface Access {
  mayFetch(url: string): Promise<boolean>;
  /** The live page, where a tab shows it. */
  sourceOf?(url: string): Promise<PageSource>;
}

export interface Candidate extends Guess {
  needsPermission: boolean;
  /** Why it was checked and not taken. */
  failure?: Failure;
}

export interface Search {
  article?: Article;
  candidates: Candidate[];
}

/** A guess must do better than a page that the user named. */
const LEAST_RELATEDNESS_OF_GUESS = 0.25;

/** Whether the page itself points there, so that the user would want to hear why it failed. */
const isStated = ({ ground }: Guess): boolean => ['hreflang', 'switcher', 'credit'].includes(ground);

async function alignGuess(
  page: ReadPage,
  { url, ground }: Guess,
  context: JobContext,
  access: Access,
  options: AlignOptions,
): Promise<Article> {
  const admit = async (hop: string): Promise<void> => {
    if (!(await access.mayFetch(hop))) throw jobFailure('needsPermission', originOf(hop));
    await context.admit?.(hop);
  };
  // The user chose what their tabs show, but not where a page leads.
  const chosenUrl = ground === 'tab' ? url : page.page.url;
  if (!mayLeadTo(url, chosenUrl)) throw jobFailure('privateAddress', url);
  if (!(await access.mayFetch(url))) throw jobFailure('needsPermission', originOf(url));
  const other = await readPage(
    (await access.sourceOf?.(url)) ?? { url },
    { ...context, admit },
    { chosenUrl },
  );
  // No siblings are fetched for a page that turns out to be the wrong one.
  const trial = await alignReadPages([page, other], context, { ...options, siblings: false });
  if (relatedness(trial.pages, trial.alignment) < LEAST_RELATEDNESS_OF_GUESS)
    throw jobFailure('unrelatedPages');
  if (options.siblings === false) return trial;
  const read = bothSides((side) => (page.language === side ? page : other));
  const pages = await withSiblings(read, context);
  if (LANGUAGES.every((side) => pages[side] === trial.pages[side])) return trial;
  const compared = bothSides((side) => ({ ...read[side], page: pages[side] }));
  return alignReadPages([compared.en, compared.ja], context, { ...options, siblings: false });
}

/** Tries the guesses in turn, until one aligns. That one comes first among the candidates. */
export async function searchCounterpart(
  page: ReadPage,
  context: JobContext,
  hints: Hints & Access,
  options: AlignOptions = {},
): Promise<Search> {
  const guesses = guessCounterparts(page, page.language, hints);
  const candidates: Candidate[] = [];
  for (const [place, guess] of guesses.entries()) {
    context.onStage('finding');
    try {
      const article = await alignGuess(page, guess, context, hints, options);
      const unchecked = guesses.slice(place + 1).filter(isStated);
      const rest = await Promise.all(
        unchecked.map(async (each) => ({ ...each, needsPermission: !(await hints.mayFetch(each.url)) })),
      );
      return { article, candidates: [{ ...guess, needsPermission: false }, ...candidates, ...rest] };
    } catch (failure) {
      if (!(failure instanceof Failure)) throw failure;
      // After a redirect, it is another site than the guess's own that needs the permission.
      const isBarred = failure.code === 'needsPermission' && failure.values[0] === originOf(guess.url);
      if (isBarred) candidates.push({ ...guess, needsPermission: true });
      else if (isStated(guess) || ['serverBusy', 'needsPermission'].includes(failure.code))
        candidates.push({ ...guess, needsPermission: false, failure });
    }
  }
  return { candidates };
}

/** Finds a page's counterpart and aligns the two. Without an article, the candidates say what stood in the way. */
export async function alignWithCounterpart(
  source: PageSource,
  context: JobContext,
  hints: Hints & Access,
  options: AlignOptions = {},
): Promise<Search> {
  return searchCounterpart(await readPage(source, context), context, hints, options);
}

/** Where the counterpart may be, best first. Guesses in the page's origin are checked; no other is fetched. */
export async function counterpartCandidates(
  source: PageSource,
  context: JobContext,
  hints: Hints,
): Promise<Guess[]> {
  const page = await readPage(source, context);
  const mayFetch = async (url: string): Promise<boolean> => originOf(url) === originOf(page.page.url);
  const { candidates } = await searchCounterpart(page, context, { ...hints, mayFetch }, { siblings: false });
  const isPossible = (candidate: Candidate): boolean =>
    !candidate.failure ||
    (isStated(candidate) && ['needsPermission', 'privateAddress'].includes(candidate.failure.code));
  // A stated counterpart that aligns badly may only be out of date.
  const outdated = candidates.filter(({ failure }) => failure?.code === 'unrelatedPages');
  return [...candidates.filter(isPossible), ...outdated].map(({ url, ground }) => ({ url, ground }));
}
