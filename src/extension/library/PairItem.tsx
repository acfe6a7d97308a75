import type { VNode } from 'preact';
import { LANGUAGES } from '../../core/text/language.ts';
import { t } from '../i18n.ts';
import { deleteArticle, getArticle, saveArticle } from '../storage/articles.ts';
import type { CatalogueEntry } from '../storage/catalogue.ts';
import { ask } from '../ui/ask.ts';
import { IconButton } from '../ui/Icon.tsx';
import { panelPath } from '../ui/navigation.ts';
import { listChange } from './Notices.tsx';

const titleOf = ({ titles, urls }: CatalogueEntry): string => titles.ja || titles.en || urls.ja || urls.en;

const remove = (entry: CatalogueEntry): Promise<void> =>
  listChange.restart(async () => {
    const { article } = await getArticle(entry.id);
    await deleteArticle(entry.id);
    const undo = (): Promise<unknown> =>
      saveArticle(article, { replaces: undefined, savedAt: entry.savedAt });
    return { message: t('deleted', titleOf(entry)), undo };
  });

const realign = (entry: CatalogueEntry): Promise<void> =>
  listChange.restart(async ({ signal, onStage }) => {
    await ask({ type: 'realign', id: entry.id }, { signal, onStage });
    return { message: t('realigned', titleOf(entry)) };
  });

export function PairItem({ entry }: { entry: CatalogueEntry }): VNode {
  const { id, origin, titles, pairs, doubtful, savedAt } = entry;
  const showsBoth = LANGUAGES.every((side) => titles[side]) && titles.en !== titles.ja;
  const exportIt = (): void =>
    location.assign(`#exchange?${new URLSearchParams({ scope: `article:${id}` })}`);
  return (
    <li class="item">
      <div class="grow">
        <a href={panelPath({ article: id })} lang={titles.ja ? 'ja' : 'en'}>
          {titleOf(entry)}
        </a>
        {showsBoth && <p lang="en">{titles.en}</p>}
        <p class="line soft">
          <span>{origin === 'single' ? t('noTranslation') : t('pairCount', pairs)}</span>
          {doubtful > 0 && <span class="tag caution">{t('doubtfulCount', doubtful)}</span>}
          {origin === 'imported' && <span class="tag">{t('imported')}</span>}
          <span>{new Date(savedAt).toLocaleDateString(t('language'), { dateStyle: 'medium' })}</span>
        </p>
      </div>
      {origin === 'aligned' && (
        <IconButton icon="refresh" label={t('realign')} onClick={() => realign(entry)} />
      )}
      {origin !== 'single' && <IconButton icon="download" label={t('export')} onClick={exportIt} />}
      <IconButton icon="trash" label={t('delete', titleOf(entry))} onClick={() => remove(entry)} />
    </li>
  );
}
