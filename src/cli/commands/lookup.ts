import { lookUp } from '../../core/terms/look-up.ts';
import { candidatesAnswer } from '../candidates.ts';
import { type Command, stringFlag } from '../command.ts';
import { MEMORY_OPTION, openLibrary } from '../library.ts';

export const command: Command = {
  usage: 'TERM',
  summary: 'Show how an English or Japanese term was translated',
  argumentCount: { least: 1, most: 1 },
  options: {
    memory: MEMORY_OPTION,
    paragraph: { value: 'TEXT', help: 'The text around the term, which helps to choose its sense' },
    site: { value: 'HOST', help: 'Use only the passages from this site' },
  },
  async prepare(flags) {
    const library = await openLibrary(flags);
    const around = { paragraph: stringFlag(flags, 'paragraph'), site: stringFlag(flags, 'site') };
    return async ([text = '']) => candidatesAnswer(await lookUp({ text, ...around }, library));
  },
};
