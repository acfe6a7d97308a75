import type { InflectedClass } from '../../text/english-forms.ts';
import type { Entry } from '../lookup-result.ts';

/** What a dictionary may list a selection as. */
export interface Headword {
  text: string;
  inflections: Entry['inflections'];
  /** What the inflection shows it to be: "went" is a form of the verb, and not of the game. */
  classes: InflectedClass[];
  /** From 0 to 1: how likely it is the one that was meant. */
  weight: number;
}

export const plainHeadword = (text: string, weight = 1): Headword => ({
  text,
  inflections: [],
  classes: [],
  weight,
});

/** One for each text, the likeliest first. */
export const distinctHeadwords = (headwords: Headword[]): Headword[] =>
  headwords
    .toSorted((a, b) => b.weight - a.weight)
    .filter(({ text }, index, all) => all.findIndex((other) => other.text === text) === index);
