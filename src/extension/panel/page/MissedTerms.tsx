import type { VNode } from 'preact';
import { sideText } from '../../../core/align/alignment.ts';
import type { Article } from '../../../core/memory/article.ts';
import type { MissedTerm } from '../../../core/search/results.ts';
import { t } from '../../i18n.ts';
import { Empty } from '../../ui/Empty.tsx';
import { Marked } from '../../ui/Marked.tsx';
import { showInPages } from '../align/actions.ts';

export function MissedTerms({ article, missed }: { article: Article; missed: MissedTerm[] }): VNode {
  if (!missed.length) return <Empty title={t('noMissedTitle')} advice={t('noMissedAdvice')} />;
  return (
    <section class="field">
      <h3 class="soft">{t('missedTerms')}</h3>
      <ol>
        {missed.map(({ pair, entry, marks }) => {
          const { en = [], ja = [] } = article.alignment.pairs[pair] ?? {};
          return (
            <li key={`${pair} ${entry.en} ${entry.ja}`} class="candidate">
              <p>
                <span lang="en">{entry.en}</span> → <strong lang="ja">{entry.ja}</strong>{' '}
                <span class="soft note">{entry.note}</span>
              </p>
              <div class="context">
                <p class="passage" lang="en">
                  <Marked text={sideText(article.pages.en, en)} marks={marks} />
                </p>
                <p class="passage" lang="ja">
                  {sideText(article.pages.ja, ja)}
                </p>
                <div class="source">
                  <button type="button" class="quiet" onClick={() => showInPages(article, { en, ja })}>
                    {t('keyShow')}
                  </button>
                </div>
              </div>
            </li>
          );
        })}
      </ol>
    </section>
  );
}
