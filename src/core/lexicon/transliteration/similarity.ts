import { type Assets, lazyAsset } from '../../assets.ts';
import { cached } from '../../text/cached.ts';
import { Packed } from '../../text/packed.ts';
import { type EditCosts, soundSimilarity } from './edits.ts';
import { lettersOf, romajiOf, soundsOf } from './sounds.ts';

/** From 0 to 1. Above 0.6, the katakana probably spells the English. */
export type Similarity = (katakana: string, english: string) => number;

const romajiOfWord = cached(20_000, (katakana) => soundsOf(katakana).map(romajiOf).join(''));
const lettersOfWord = cached(20_000, lettersOf);

/** Comparing needs only the edit costs, so aligning does not wait for the models that spell. */
export const loadSimilarity: (assets: Assets) => Promise<Similarity> = lazyAsset(async (assets) => {
  const costs: EditCosts = new Packed(await assets('sound-edits.bin')).get('edits');
  return (katakana, english) => soundSimilarity(romajiOfWord(katakana), lettersOfWord(english), costs);
});
