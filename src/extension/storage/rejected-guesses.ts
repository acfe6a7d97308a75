import * as v from 'valibot';
import browser from 'webextension-polyfill';
import { addressKey } from '../../core/page/address.ts';
import { REJECTIONS, type Rejection } from '../../core/page/counterpart/guess.ts';
import { fingerprintOf } from '../../core/text/hash.ts';

const KEY = 'rejected guesses';
const MOST_KEPT = 2000;
const storedSchema = v.fallback(v.array(v.tuple([v.string(), v.picklist(REJECTIONS)])), []);

/** The same from either page. It is a hash, so that no list of the pages that were read is kept. */
const markOf = (url: string, guess: string): string =>
  fingerprintOf([url, guess].map(addressKey).sort().join(' '));

const readMarks = async (): Promise<Map<string, Rejection>> =>
  new Map(v.parse(storedSchema, (await browser.storage.local.get(KEY))[KEY]));

/** Tells who has found that an address is not this page's counterpart, if anyone has. */
export async function rejectionsFor(url: string): Promise<(guess: string) => Rejection | undefined> {
  const marks = await readMarks();
  return (guess) => marks.get(markOf(url, guess));
}

/** Without `rejection`, an earlier one is withdrawn. */
export function setRejection(url: string, guess: string, rejection?: Rejection): Promise<void> {
  return navigator.locks.request(KEY, async () => {
    const [marks, mark] = [await readMarks(), markOf(url, guess)];
    if (marks.get(mark) === rejection || (rejection && marks.get(mark) === 'user')) return;
    marks.delete(mark);
    if (rejection) marks.set(mark, rejection);
    await browser.storage.local.set({ [KEY]: [...marks].slice(-MOST_KEPT) });
  });
}
