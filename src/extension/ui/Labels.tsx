import type { VNode } from 'preact';
import { isCaution, type Labelled } from '../../core/lexicon/labels.ts';
import { t } from '../i18n.ts';

/** How a word is used: derogatory, dated, colloquial and so on. */
export function Labels({ labels = [] }: Labelled): VNode {
  return (
    <>
      {labels.map((label) => (
        <span
          key={label}
          class={isCaution(label) ? 'tag warning' : 'tag'}
          lang={document.documentElement.lang}
        >
          {t(`label_${label}`)}
        </span>
      ))}
    </>
  );
}
