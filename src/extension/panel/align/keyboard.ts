import type { Article } from '../../../core/memory/article.ts';
import { actionsFor, finishLink, picked, SHORTCUTS, selectedRow, showInPages } from './actions.ts';
import { pointAtNextSentence } from './pointer.ts';
import { type Row, rowLike } from './rows.ts';
import { correct } from './state.ts';

export const elementIdOf = (row: Row): string => `row-${row.key.replace(' ', '-')}`;

export function focusRow(row: Row | undefined): void {
  if (!row) return;
  selectedRow.value = row;
  document.getElementById(elementIdOf(row))?.focus();
}

/** The letter on the key, even while an IME is on. */
const letterOf = ({ key, code }: KeyboardEvent): string =>
  key === 'Process' ? code.replace('Key', '').toLowerCase() : key.length === 1 ? key.toLowerCase() : key;

/** What a key does in the list of rows, if anything. */
export function commandFor(event: KeyboardEvent, article: Article, rows: Row[]): (() => void) | undefined {
  const key = letterOf(event);
  if (key === 'z' && !event.altKey && !event.shiftKey) return () => correct({ type: 'undo' });
  const row = rowLike(rows, selectedRow.value);
  if (!row || event.ctrlKey || event.metaKey || event.altKey) return undefined;
  const place = rows.indexOf(row);
  const commands: Record<string, () => void> = {
    ArrowDown: () => focusRow(rows[place + 1]),
    ArrowUp: () => focusRow(rows[place - 1]),
    Home: () => focusRow(rows[0]),
    End: () => focusRow(rows.at(-1)),
    ArrowRight: () => pointAtNextSentence(row, 1),
    ArrowLeft: () => pointAtNextSentence(row, -1),
  };
  if (picked.value) {
    const finish = (save: boolean) => (): void => {
      focusRow(row);
      finishLink(save);
    };
    return { ...commands, Enter: finish(true), Escape: finish(false) }[key];
  }
  if (key === 'Enter' && event.target instanceof HTMLLIElement)
    return () => showInPages(article, row.paragraphs);
  const actions = actionsFor(row, article.alignment.pairs.length);
  return commands[key] ?? actions.find(({ name }) => SHORTCUTS[name] === key)?.run;
}
