import { bothSides } from '../text/language.ts';
import { type Pairing, pairer } from './evidence/pairing.ts';
import {
  beamCost,
  characterCost,
  commentCost,
  dictionaryCost,
  englishCost,
  matchRatio,
  numberCost,
} from './evidence/paper-costs.ts';
import { bestChain, expectation } from './lattice/lattice.ts';
import { type Model, withAnchors } from './model.ts';

/** What Asari et al. leave unstated. */
export interface PaperConstants {
  /** English characters to a Japanese one. */
  alpha: number;
  /** The cost of each paragraph left out, and the further cost of opening a gap. */
  deletion: number;
  opening: number;
}

// Asari et al., 5.1.
const MOST_SENTENCES_APART = 10;
const LEAST_MATCH_RATIO = 0.1;

const costOf = (pairing: Pairing, alpha: number): number =>
  characterCost(pairing, alpha) +
  numberCost(pairing) +
  englishCost(pairing) +
  commentCost(pairing) +
  dictionaryCost(pairing) +
  beamCost(pairing);

/** The cheapest path by the costs of Asari et al., 4. A cut scores what it saves against deleting its paragraphs. */
export const paperModel =
  ({ alpha, deletion, opening }: PaperConstants): Model =>
  (units, candidates, anchors) => {
    const pair = pairer(units, MOST_SENTENCES_APART);
    const scored = candidates.flatMap((cut) => {
      const [english, japanese] = [cut.en.end - cut.en.start, cut.ja.end - cut.ja.start];
      if (english > 1 && japanese > 1) return [];
      const pairing = pair(cut);
      return matchRatio(pairing) > LEAST_MATCH_RATIO
        ? { cut, score: deletion * (english + japanese) - costOf(pairing, alpha) }
        : [];
    });
    const lattice = withAnchors(
      {
        sizes: bothSides((side) => units[side].length),
        cuts: scored.map(({ cut }) => cut),
        scores: scored.map(({ score }) => score),
        steps: [opening],
      },
      anchors,
    );
    const { posteriors } = expectation(lattice);
    // The paper keeps every pair on its path, so none may fall to where it would be doubtful.
    return bestChain(lattice).flatMap((id) => {
      const cut = lattice.cuts[id];
      return cut ? { ...cut, confidence: (1 + (posteriors[id] ?? 0)) / 2 } : [];
    });
  };
