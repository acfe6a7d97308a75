import { normalise } from '../text/normalise.ts';

const DETERMINER = /^(?:an?|the|my|your|his|her|its|our|their|\S+'s|\S+s')$/;
const REFLEXIVE = /^(?:one|my|your|him|her|it|our|them)sel(?:f|ves)$/;
const OBJECT_SLOT = /^(?:someone|somebody|something)$/;

export const isDeterminer = (word: string): boolean => DETERMINER.test(word);
export const isReflexive = (word: string): boolean => REFLEXIVE.test(word);
export const isObjectSlot = (word: string): boolean => OBJECT_SLOT.test(word);

/** A phrase's words in lower case. A possessive keeps its ending. */
export const phraseWords = (phrase: string): string[] =>
  normalise(phrase).match(/[\p{L}\p{N}]+(?:'\p{L}*)?/gu) ?? [];

/** A phrase but for whose it is and what stands before it. "take one's place" differs in this from "take place". */
export function idiomShape(words: string[]): string {
  return words
    .filter((word, index) => !isObjectSlot(word) && (index || !/^(?:be|an?|the)$/.test(word)))
    .map((word) =>
      /^an?$/.test(word) ? 'a' : word !== 'the' && isDeterminer(word) ? "one's" : idiomKey(['', word]),
    )
    .join(' ');
}

/** What an idiom's wordings share: "be on one's way" and "on her way" are both "on way". */
export function idiomKey(words: string[]): string {
  return words
    .filter((word, index) => !isDeterminer(word) && !isObjectSlot(word) && (index || word !== 'be'))
    .map((word) => (isReflexive(word) ? 'oneself' : word))
    .join(' ');
}
