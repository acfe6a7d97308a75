import type { Signal } from '@preact/signals';
import type { VNode } from 'preact';
import { isDoubtful } from '../../../core/align/alignment.ts';
import { t } from '../../i18n.ts';
import type { ArticleView } from '../../messages.ts';
import { IconButton } from '../../ui/Icon.tsx';
import { changeSettings, settings } from '../state.ts';
import { selectedRow } from './actions.ts';
import { focusRow } from './keyboard.ts';
import { type Row, rowLike } from './rows.ts';
import { correct, isEditable, realign } from './state.ts';

interface ToolbarProps {
  view: ArticleView;
  rows: Row[];
  showsRemoved: Signal<boolean>;
}

const isDoubtfulRow = ({ pair }: Row): boolean => pair !== undefined && isDoubtful(pair);

function goToNextDoubt(rows: Row[]): void {
  const current = rowLike(rows, selectedRow.value);
  const after = current ? rows.indexOf(current) + 1 : 0;
  focusRow([...rows.slice(after), ...rows].find(isDoubtfulRow));
}

export function Toolbar({ view, rows, showsRemoved }: ToolbarProps): VNode {
  const { article, state } = view;
  const { pairs, removed } = article.alignment;
  const doubtful = pairs.filter(isDoubtful).length;
  const removedCount = removed.en.length + removed.ja.length;
  const { stacked } = settings.value;
  return (
    <div class="toolbar">
      <div class="line grow">
        <span class="soft" data-state={state}>
          {t('pairCount', pairs.length)}
        </span>
        {doubtful > 0 && (
          <button
            type="button"
            class="quiet caution"
            title={t('nextDoubtful')}
            onClick={() => goToNextDoubt(rows)}
          >
            {t('doubtfulCount', doubtful)}
          </button>
        )}
        {removedCount > 0 && (
          <button
            type="button"
            class="quiet"
            title={t('showRemoved')}
            aria-pressed={showsRemoved.value}
            onClick={() => {
              showsRemoved.value = !showsRemoved.value;
            }}
          >
            {t('removedCount', removedCount)}
          </button>
        )}
      </div>
      {isEditable(view) && (
        <IconButton
          icon="undo"
          label={t('undo')}
          disabled={!article.corrections.length}
          onClick={() => correct({ type: 'undo' })}
        />
      )}
      {isEditable(view) && (
        <IconButton icon="refresh" label={t('realign')} onClick={() => realign(article.id)} />
      )}
      <IconButton
        icon="stack"
        label={t('stack')}
        pressed={stacked}
        onClick={() => changeSettings({ stacked: !stacked })}
      />
    </div>
  );
}
