import type { VNode } from 'preact';
import { t } from '../i18n.ts';
import { IconButton } from '../ui/Icon.tsx';
import { openFullTab, openLibraryPage } from '../ui/navigation.ts';
import { AlignView } from './align/AlignView.tsx';
import { shownArticle } from './align/state.ts';
import { LookupView } from './lookup/LookupView.tsx';
import { mode, queryText } from './lookup/state.ts';
import { PageView } from './page/PageView.tsx';
import { currentTabId, isFullTab, isPrivate, VIEWS, view } from './state.ts';

const COMPONENTS = { align: AlignView, lookup: LookupView, page: PageView };

async function expand(): Promise<void> {
  const shown = {
    align: { article: shownArticle.value?.revision === undefined ? '' : shownArticle.value.article.id },
    lookup: { [mode.value]: queryText.value },
    page: { view: 'page' },
  };
  openFullTab({ tab: String(await currentTabId()), ...shown[view.value] });
}

export function Panel(): VNode {
  const View = COMPONENTS[view.value];
  return (
    <>
      <header class="top">
        <h1 class="unseen">{t('name')}</h1>
        <nav class="grow" aria-label={t('views')}>
          {VIEWS.map((name) => (
            <button
              key={name}
              type="button"
              aria-current={view.value === name ? 'page' : undefined}
              onClick={() => {
                view.value = name;
              }}
            >
              {t(`view_${name}`)}
            </button>
          ))}
        </nav>
        {!isFullTab && !isPrivate.value && (
          <IconButton icon="expand" label={t('openInTab')} onClick={expand} />
        )}
        {!isPrivate.value && (
          <IconButton icon="library" label={t('library')} onClick={() => openLibraryPage()} />
        )}
      </header>
      <main class="flow">
        <View />
      </main>
    </>
  );
}
