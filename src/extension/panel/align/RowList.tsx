import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Article } from '../../../core/memory/article.ts';
import { t } from '../../i18n.ts';
import { settings } from '../state.ts';
import { selectedRow } from './actions.ts';
import { commandFor, elementIdOf } from './keyboard.ts';
import { RowItem } from './RowItem.tsx';
import { type Row, rowLike } from './rows.ts';

interface RowListProps {
  article: Article;
  rows: Row[];
  isEditable: boolean;
}

/** A very long article is drawn this many rows at a time, so that the panel answers in between. */
const ROWS_AT_ONCE = 500;
const PAUSE_MS = 50;

function useDrawnCount(total: number): number {
  const [count, setCount] = useState(ROWS_AT_ONCE);
  useEffect(() => {
    const timer = count < total ? setTimeout(setCount, PAUSE_MS, count + ROWS_AT_ONCE) : undefined;
    return () => clearTimeout(timer);
  }, [count, total]);
  return count;
}

export function RowList({ article, rows, isEditable }: RowListProps): VNode {
  const selected = rowLike(rows, selectedRow.value);
  const entry = selected ?? rows[0];
  const drawn = useDrawnCount(rows.length);
  const shownRows = useRef(rows);
  // A correction may remove the element that had the focus.
  useLayoutEffect(() => {
    const lostFocus = shownRows.current !== rows && document.activeElement === document.body;
    if (lostFocus && selected) document.getElementById(elementIdOf(selected))?.focus({ preventScroll: true });
    shownRows.current = rows;
  });
  const onKeyDown = (event: KeyboardEvent): void => {
    const command = commandFor(event, article, rows);
    if (!command) return;
    event.preventDefault();
    command();
  };
  return (
    <ol
      class={settings.value.stacked ? 'rows stacked' : 'rows'}
      aria-label={t('paragraphs')}
      onKeyDown={onKeyDown}
    >
      {rows.slice(0, drawn).map((row) => (
        <RowItem
          key={row.key}
          article={article}
          row={row}
          isSelected={row === selected}
          isEntry={row === entry}
          isEditable={isEditable}
        />
      ))}
    </ol>
  );
}
