import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { t } from '../i18n.ts';

const STEP = 100;

/** A list that may hold thousands of items, drawn a hundred at a time. */
export function Shortened<T>({ items, render }: { items: T[]; render(item: T): VNode }): VNode {
  const shown = useSignal(STEP);
  return (
    <>
      <ul class="items">{items.slice(0, shown.value).map(render)}</ul>
      {items.length > shown.value && (
        <button
          type="button"
          class="quiet"
          onClick={() => {
            shown.value += STEP;
          }}
        >
          {t('showMore', items.length - shown.value)}
        </button>
      )}
    </>
  );
}
