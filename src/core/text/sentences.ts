import type { Language } from './language.ts';
import type { Span } from './span.ts';
import { englishStops } from './stops/english.ts';
import { japaneseStops } from './stops/japanese.ts';
import { ENDS, type Stop } from './stops/stop.ts';

/** Every place in a text where a sentence may end, in order. The end of a line is one. */
export function stopsIn(text: string, language: Language): Stop[] {
  const stops: Stop[] = [];
  for (const { 0: line, index } of text.matchAll(/[^\r\n]+/g)) {
    const { length } = line.trimEnd();
    for (const stop of language === 'ja' ? japaneseStops(line) : englishStops(line))
      if (stop.end < length) stops.push({ ...stop, end: index + stop.end });
    stops.push({ end: index + length, ...ENDS });
  }
  return stops;
}

/** The text between stops, without the spaces around it. */
export function spansBetween(text: string, stops: Stop[]): Span[] {
  return stops.flatMap(({ end }, at) => {
    const { length } = text.slice(stops[at - 1]?.end ?? 0, end).trimStart();
    return length ? { start: end - length, end } : [];
  });
}

/** The sentences of a text, without the spaces between them. A newline always ends one. Needs no data files. */
export const splitSentences = (text: string, language: Language): Span[] =>
  spansBetween(
    text,
    stopsIn(text, language).filter(({ isEnd }) => isEnd),
  );
