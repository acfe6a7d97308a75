import { packRanker, type RankerWeights } from '../../core/lexicon/ranker.ts';
import { pack } from '../../core/text/packed.ts';
import { readWeights } from '../ranking/weights-file.ts';
import { readEntries } from '../tables.ts';
import { buildSoundModels } from '../transliteration/build-sound-models.ts';
import { type EditCounts, oddsCosts } from '../transliteration/learn-edits.ts';

export function compile(): Uint8Array {
  const trained = readWeights<{ edits: EditCounts; ranker: RankerWeights }>('transliteration');
  const edits = oddsCosts(trained.edits);
  return pack({
    edits,
    ...buildSoundModels(readEntries('words'), readEntries('names'), edits),
    ...packRanker('ranker', trained.ranker),
  });
}
