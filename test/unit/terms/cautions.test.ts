import { expect, test } from 'vitest';
import { diskAssets } from '../../../src/cli/assets.ts';
import { glossTerm } from '../../../src/core/lexicon/glosses.ts';
import { cautionOf } from '../../../src/core/lexicon/labels.ts';
import { consult } from '../../../src/core/terms/dictionary/consult.ts';
import { loadLexicon } from '../../../src/core/terms/lexicon.ts';
import { termOf } from '../../../src/core/terms/term.ts';
import { readEdictLines } from '../../../src/training/dictionary/edict-lines.ts';

test('in the whole dictionary, no tagged word outranks an untagged one for the same sense', async () => {
  const lexicon = await loadLexicon(diskAssets);
  // Read from EDICT's own lines, so that a tag which the lookup lost is caught too.
  const tagged = new Map();
  const untagged = new Map();
  for (const { headword, reading, isUsuallyKana, senses } of readEdictLines()) {
    for (const sense of senses) {
      const spellings = cautionOf(sense) ? tagged : untagged;
      for (const gloss of sense.glosses.flatMap((each) => glossTerm(each) ?? []))
        spellings.set(gloss, [
          ...(spellings.get(gloss) ?? []),
          headword,
          ...(isUsuallyKana ? [reading] : []),
        ]);
    }
  }
  const faults = [];
  let contested = 0;
  for (const [gloss, spellings] of tagged) {
    const ordinary = untagged.get(gloss) ?? [];
    if (!ordinary.length) continue;
    contested++;
    const { words } = consult(termOf({ text: gloss, language: 'en' }, lexicon), lexicon);
    const first = words.findIndex(
      (word) => cautionOf(word) || (spellings.includes(word.text) && !ordinary.includes(word.text)),
    );
    const behind =
      first < 0
        ? undefined
        : words.slice(first).find((word) => ordinary.includes(word.text) && !cautionOf(word));
    if (behind) faults.push(`${gloss}: ${words[first].text} before ${behind.text}`);
  }
  expect(contested).toBeGreaterThan(5000);
  expect(faults).toEqual([]);
}, 600_000);
