import { MODELS } from '../../core/align/lexicon.ts';
import { alignPages } from '../../core/jobs/align-pages.ts';
import { articleAnswer, OUTPUT_OPTIONS } from '../article-answer.ts';
import type { Command } from '../command.ts';
import { terminalContext } from '../job-context.ts';
import { pageSourceOf } from '../page-source.ts';

export const command: Command = {
  usage: 'PAGE [PAGE]',
  summary: 'Align an English page and a Japanese one, given as addresses or files',
  argumentCount: { least: 2, most: 2 },
  options: {
    model: { choices: MODELS, help: 'The fitted model (default), or the costs of Asari et al.' },
    'no-siblings': { help: 'Do not fetch sibling pages to recognise boilerplate' },
    ...OUTPUT_OPTIONS,
  },
  async prepare(flags) {
    const context = terminalContext();
    const options = { model: MODELS.find((model) => model === flags.model), siblings: !flags['no-siblings'] };
    return async ([first = '', second = '']) =>
      articleAnswer(
        await alignPages([await pageSourceOf(first), await pageSourceOf(second)], context, options),
        flags,
      );
  },
};
