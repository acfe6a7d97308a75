import type { VNode } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import browser from 'webextension-polyfill';
import { t } from '../../i18n.ts';
import type { PageStudy } from '../../messages.ts';
import { ask } from '../../ui/ask.ts';
import { IconButton } from '../../ui/Icon.tsx';
import { Status } from '../../ui/Status.tsx';
import { Task } from '../../ui/task.ts';
import { shownArticle } from '../align/state.ts';
import { currentTabId, hasTab, isFullTab, isPrivate } from '../state.ts';
import { MissedTerms } from './MissedTerms.tsx';
import { Preparation } from './Preparation.tsx';
import './page.css';

/** What the library can say about a tab: the one given, or else whichever is in front. */
export function PageView({ tabId }: { tabId?: number }): VNode {
  const task = useMemo(() => new Task<PageStudy>(), []);
  const study = (save = false): Promise<void> =>
    task.restart(async (run) => {
      const article = hasTab ? undefined : shownArticle.value?.article;
      if (article) return ask({ type: 'checkArticle', id: article.id }, run);
      const id = tabId ?? (await currentTabId());
      if (save) await ask({ type: 'saveTab', tabId: id });
      return ask({ type: 'studyTab', tabId: id }, run);
    });
  useEffect(() => {
    const restudy = (): void => void study();
    restudy();
    if (tabId === undefined && !isFullTab) browser.tabs.onActivated.addListener(restudy);
    return () => {
      browser.tabs.onActivated.removeListener(restudy);
      task.cancel();
    };
  }, [tabId]);
  const result = task.value.value;
  return (
    <>
      <Status task={task} />
      {task.failure.value && (
        <button type="button" onClick={() => study()}>
          {t('tryAgain')}
        </button>
      )}
      {result && (
        <div class="line">
          <h2 class="grow">{result.title || t('view_page')}</h2>
          <IconButton icon="refresh" label={t('readAgain')} onClick={() => study()} />
        </div>
      )}
      {result && 'missed' in result && <MissedTerms article={result.article} missed={result.missed} />}
      {result && 'preparation' in result && (
        <>
          {result.hasSample && <p class="notice">{t('sampleInCounts')}</p>}
          <Preparation preparation={result.preparation} language={result.language} />
          {result.isSaved && <p class="notice">{t('pageSaved')}</p>}
          {!result.isSaved && !isPrivate.value && (
            <button type="button" class="alone" onClick={() => study(true)}>
              {t('savePage')}
            </button>
          )}
        </>
      )}
    </>
  );
}
