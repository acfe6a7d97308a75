import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { LANGUAGES } from '../../../core/text/language.ts';
import { t } from '../../i18n.ts';
import type { ArticleView } from '../../messages.ts';
import { PageLink } from '../../ui/PageLink.tsx';
import { Status } from '../../ui/Status.tsx';
import { finishLink, picked, selectedRow } from './actions.ts';
import { Changes } from './Changes.tsx';
import { Footer } from './Footer.tsx';
import { RowList } from './RowList.tsx';
import { rowsOf } from './rows.ts';
import { correction, isEditable } from './state.ts';
import { Toolbar } from './Toolbar.tsx';

function LinkBar(): VNode | null {
  if (!picked.value) return null;
  const { en, ja } = picked.value;
  return (
    <div class="line notice" role="status">
      <span class="grow">{t('pickParagraphs', en.length, ja.length)}</span>
      <button
        type="button"
        class="primary"
        disabled={!en.length || !ja.length}
        onClick={() => finishLink(true)}
      >
        {t('linkThese')}
      </button>
      <button type="button" onClick={() => finishLink(false)}>
        {t('cancel')}
      </button>
    </div>
  );
}

export function Reader({ view }: { view: ArticleView }): VNode {
  const { article } = view;
  const showsRemoved = useSignal(false);
  const allRows = useMemo(() => rowsOf(article), [article]);
  const rows = useMemo(
    () => (showsRemoved.value ? allRows : allRows.filter(({ removedFor }) => !removedFor)),
    [allRows, showsRemoved.value],
  );
  useEffect(() => {
    // An effect runs after the paint. The benchmark of a first click reads this.
    performance.mark('pairs shown');
    return () => {
      selectedRow.value = undefined;
      picked.value = undefined;
    };
  }, []);
  return (
    <>
      <div class="titles">
        {LANGUAGES.map((side) => {
          const { url, title } = article.pages[side];
          return (
            (title || url) && (
              <h2 key={side}>
                <PageLink url={url} text={title || url} language={side} />
              </h2>
            )
          );
        })}
      </div>
      <Changes view={view} />
      <Toolbar view={view} rows={rows} showsRemoved={showsRemoved} />
      <RowList article={article} rows={rows} isEditable={isEditable(view)} />
      {isEditable(view) && <Footer article={article} />}
      <div class="dock">
        <LinkBar />
        <Status task={correction} cancellable={false} />
      </div>
    </>
  );
}
