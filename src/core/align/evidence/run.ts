import type { Unit } from '../unit.ts';
import type { Word } from '../words/word.ts';

/** Neighbouring units read as one text: one side of a possible pair. */
export interface Run {
  units: Unit[];
  first: Unit;
  last: Unit;
  size: number;
  characters: number;
  sentenceCount: number;
  words: Word[];
  /** For each word: how far through the text it stands, from 0 to 1, and in which unit and sentence. */
  places: number[];
  parts: number[];
  sentences: number[];
}

export function runOf(units: Unit[]): Run {
  const size = units.reduce((sum, unit) => sum + unit.size, 0);
  const run: Run = {
    units,
    first: units[0] as Unit,
    last: units.at(-1) as Unit,
    size,
    characters: 0,
    sentenceCount: 0,
    words: [],
    places: [],
    parts: [],
    sentences: [],
  };
  let sizeBefore = 0;
  units.forEach((unit, part) => {
    const { length } = unit.paragraph.text;
    let sentence = 0;
    for (const word of unit.words) {
      while (word.at >= (unit.sentences[sentence + 1]?.start ?? Infinity)) sentence++;
      run.words.push(word);
      run.places.push((sizeBefore + (unit.size * word.at) / length) / size);
      run.parts.push(part);
      run.sentences.push(run.sentenceCount + sentence);
    }
    sizeBefore += unit.size;
    run.characters += length;
    run.sentenceCount += unit.sentences.length;
  });
  return run;
}
