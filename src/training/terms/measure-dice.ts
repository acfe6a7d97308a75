// Measures Dice's coefficient alone, as Han et al. did. Usage: npx tsx src/training/terms/measure-dice.ts [--corpus FOLDER]
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { openLibrary } from '../../cli/library.ts';
import {
  DRAFT_THRESHOLDS,
  type DraftEntry,
  draftGlossary,
  worthKeeping,
} from '../../core/terms/glossary/draft-glossary.ts';
import { spellingKey } from '../../core/terms/spelling-key.ts';
import { loadJapanese } from '../../core/text/japanese.ts';
import { CORPUS_OPTION } from '../corpus-option.ts';
import { readLabels } from '../labels-file.ts';

const { corpus } = parseArgs({ options: { corpus: CORPUS_OPTION } }).values;
const { memory, assets } = await openLibrary({ memory: join(corpus, 'memory/man3.tsv') });
const labels = readLabels(new URL('labelled-nouns.tsv', import.meta.url));

function report(name: string, entries: DraftEntry[]): void {
  const partners = new Map(entries.map(({ en, ja }) => [spellingKey(en), spellingKey(ja)]));
  const proposed = labels.filter(([noun = '']) => partners.has(spellingKey(noun)));
  const right = proposed.filter(([noun = '', ...answers]) =>
    answers.some((answer) => spellingKey(answer) === partners.get(spellingKey(noun))),
  );
  const translated = labels.filter(({ length }) => length > 1);
  const share = ({ length }: string[][]): string => (right.length / length).toFixed(3);
  console.log(
    `${name}: proposed ${proposed.length}  precision ${share(proposed)}  recall ${share(translated)}`,
  );
}

const entries = await draftGlossary(memory, await loadJapanese(assets));
report('every noun', entries);
report('as taiyaku terms keeps them', worthKeeping(entries, DRAFT_THRESHOLDS));
