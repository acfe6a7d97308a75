import { jobFailure } from '../../core/jobs/failures.ts';
import { counterpartCandidates } from '../../core/jobs/find-counterpart.ts';
import type { Command } from '../command.ts';
import { terminalContext } from '../job-context.ts';
import { pageSourceOf } from '../page-source.ts';

export const command: Command = {
  usage: 'PAGE',
  summary: 'List where the other-language page may be, fetching only from the same site',
  argumentCount: { least: 1, most: 1 },
  options: {},
  async prepare() {
    const context = terminalContext();
    return async ([page = '']) => {
      const candidates = await counterpartCandidates(await pageSourceOf(page), context, {
        openTabs: [],
        knownPairs: [],
      });
      const lines = candidates.map(({ url, ground }) => `${url}  (${ground})`);
      return {
        json: { candidates },
        text: () => lines.join('\n') || jobFailure('noCounterpart', page).message,
      };
    };
  },
};
