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

const words = (list: string): Set<string> => new Set(list.split(/\s+/));

/** Words whose full stop never ends a sentence. */
const TITLES = words(
  `mr mrs ms mx dr prof mt sen rep gov gen col lt sgt capt cmdr maj adm rev hon pres messrs mme mlle
  vs v cf e.g i.e viz approx resp`,
);
/** Words that are abbreviations before a number, and may end a sentence before anything else. */
const BEFORE_NUMBER = words(
  `no nos vol vols p pp fig figs eq eqs sec sect ch chap art arts para tel ext ver ref op ca min max est
  jan feb mar apr jun jul aug sep sept oct nov dec`,
);
/** Words whose full stop ends a sentence only before a word that usually opens one. */
const ABBREVIATIONS = words('inc ltd co corp bros jr sr al dept univ st ft ave blvd rd ph.d incl esp');
const OPENERS = words(
  `The This That These Those There Here Then It Its He She They We You I His Her Their Our My Your A An In On At If
  But And Or So Yet As For From To With Without By Of When While Where What Who Why How Which After Before Since Although
  Though Because Once Until However Also Still Now Today Later Meanwhile Instead Thus Many Most Some Any All Both Each
  Every Few Several Such Other Others Another One No Not None Nobody Nothing Everyone Everything Someone
  Do Does Did Is Are Was Were Can Let Please See`,
);
const INITIALS = /^(?:[a-z]\.)*[a-z]$/;
const ATTRIBUTION =
  /^(?:(?:I|(?:(?:Mrs?|Ms|Dr)\. )?[A-Z][a-z]+(?: [A-Z][a-z]+)?) (?:said|says|asked|asks|cried|shouted|called|replied|answered|whispered|yelled|exclaimed|demanded|wondered|thought|added|muttered)\b(?![,:] ["“]))/;
const STOP = new RegExp(
  `(?<![.!?…])([.!?…]+)(["'”’)\\]]*)${NOTE_MARKS}(?:(?<=[a-z]{3}\\.)\\d{1,2})?(?=\\s)`,
  'gu',
);

function afterFullStop(before: string, next: string, isFirst: boolean): Verdict {
  const word = /[\p{L}\p{Nd}.'’]*$/u.exec(before)?.[0].toLowerCase() ?? '';
  if (TITLES.has(word)) return undefined;
  if (/^\s\d{1,2}$/.test(before)) return UNLIKELY;
  if (isFirst && ITEM_NUMBER.test(before)) return before.includes(' ') ? UNLIKELY : undefined;
  const opens = OPENERS.has(/^["“‘'([]?([A-Za-z]+)\b(?!\.)/.exec(next)?.[1] ?? '');
  if (BEFORE_NUMBER.has(word)) return /^[([]?(?:[\d+]|[IVX]{2,}\b|[A-Z]-?\d)/.test(next) ? UNLIKELY : LIKELY;
  if (word === 'etc') return /^[\d([]/.test(next) ? UNLIKELY : LIKELY;
  if (ABBREVIATIONS.has(word) || INITIALS.test(word)) return opens ? LIKELY : UNLIKELY;
  return ENDS;
}

function verdictOn(
  [, mark = '', closers]: RegExpExecArray,
  before: string,
  next: string,
  isFirst: boolean,
): Verdict {
  // A sentence may open with a name such as iPhone, or with the name of a command.
  const isCapital = /^["“‘'([]*(?:[\p{Lu}\p{Nd}\p{Lo}$£€]|[a-z]{1,3}[A-Z])/u.test(next);
  if (!isCapital && (closers || mark !== '.' || !/^\p{Ll}/u.test(next))) return undefined;
  if (!isCapital)
    return afterFullStop(before, next, isFirst) === ENDS && /\S$/.test(before) ? UNLIKELY : undefined;
  if (mark === '.' && !closers) return before.endsWith('. ') ? LIKELY : afterFullStop(before, next, isFirst);
  if (mark === '!' && EXCLAIMED_NAME.test(before)) return UNLIKELY;
  if (closers && mark !== '.' && ATTRIBUTION.test(next)) return UNLIKELY;
  return /…|\.\./.test(mark) || (closers && mark !== '.') ? LIKELY : ENDS;
}

export function englishStops(line: string): Stop[] {
  const stops: Stop[] = [];
  let start = 0;
  for (const match of line.matchAll(STOP)) {
    const end = match.index + match[0].length;
    const before = line.slice(Math.max(start, match.index - LONGEST_CLUE), match.index);
    const verdict = verdictOn(match, before, line.slice(end, end + LONGEST_CLUE).trimStart(), start === 0);
    if (verdict) stops.push({ end, ...verdict });
    if (verdict?.isEnd) start = end;
  }
  return stops;
}
