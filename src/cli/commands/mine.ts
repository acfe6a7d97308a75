import { readDocument } from '../../core/jobs/read-page.ts';
import { singleArticle } from '../../core/memory/article.ts';
import { sourceOf } from '../../core/memory/passages.ts';
import { emptyResult } from '../../core/terms/lookup-result.ts';
import { mineTexts, type SourceText } from '../../core/terms/mining/mine.ts';
import { termOfSelection } from '../../core/terms/query.ts';
import { candidatesAnswer } from '../candidates.ts';
import type { Command } from '../command.ts';
import { cliFailure } from '../failures.ts';
import { terminalContext } from '../job-context.ts';
import { pageSourceOf } from '../page-source.ts';

export const command: Command = {
  usage: 'TERM PAGE…',
  summary: 'Find the translation that Japanese pages give beside an English term',
  argumentCount: { least: 2, most: Infinity },
  options: {},
  async prepare() {
    const context = terminalContext();
    return async ([term = '', ...pages]) => {
      if (termOfSelection(term).language !== 'en') {
        throw cliFailure('usage', `Mining starts from an English term. For "${term}", use "taiyaku lookup".`);
      }
      const texts: SourceText[] = [];
      for (const argument of pages) {
        context.onStage('fetching');
        const { page } = await readDocument(await pageSourceOf(argument), context);
        const text = page.paragraphs.map((paragraph) => paragraph.text).join('\n');
        texts.push({ text, source: sourceOf(singleArticle(page, 'ja')) });
      }
      const candidates = await mineTexts(term, texts, context.assets);
      return candidatesAnswer({ ...emptyResult(term, 'en'), candidates });
    };
  },
};
