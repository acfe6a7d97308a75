import { writeOmegaT } from '../../core/formats/omegat.ts';
import { DRAFT_THRESHOLDS, draftGlossary, worthKeeping } from '../../core/terms/glossary/draft-glossary.ts';
import { loadJapanese } from '../../core/text/japanese.ts';
import { type Command, numberFlag } from '../command.ts';
import { cliFailure } from '../failures.ts';
import { MEMORY_OPTION, openLibrary } from '../library.ts';
import { showProgress } from '../progress.ts';

export const command: Command = {
  usage: '--memory FILE',
  summary: 'Draft a glossary from a translation memory, in the form that OmegaT reads',
  argumentCount: { least: 0, most: 0 },
  options: {
    memory: MEMORY_OPTION,
    'min-count': { value: 'N', help: `Keep pairs seen in N sentences or more (${DRAFT_THRESHOLDS.count})` },
    'min-dice': {
      value: 'X',
      help: `Keep pairs with a Dice coefficient of X or more (${DRAFT_THRESHOLDS.dice})`,
    },
  },
  async prepare(flags) {
    if (!flags.memory)
      throw cliFailure('usage', 'Name the memory to draft from: taiyaku terms --memory FILE.');
    const least = {
      count: numberFlag(flags, 'min-count', DRAFT_THRESHOLDS.count),
      dice: numberFlag(flags, 'min-dice', DRAFT_THRESHOLDS.dice),
    };
    if (least.dice > 1)
      throw cliFailure('usage', `--min-dice runs from 0 to 1, so ${least.dice} would keep nothing.`);
    const { memory, assets } = await openLibrary(flags);
    return async () => {
      const onProgress = (share: number): void => showProgress(`Counting terms: ${Math.round(share * 100)}%`);
      const terms = worthKeeping(await draftGlossary(memory, await loadJapanese(assets), onProgress), least);
      if (!terms.length)
        console.error('No pair of terms is that well supported. Try a lower --min-count or --min-dice.');
      const entries = terms.map(({ en, ja, dice, count }) => ({
        en,
        ja,
        note: `Dice ${dice.toFixed(2)}, ×${count}`,
      }));
      return { json: { terms }, text: () => writeOmegaT(entries).trimEnd() };
    };
  },
};
