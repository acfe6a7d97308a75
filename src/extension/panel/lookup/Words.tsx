import type { VNode } from 'preact';
import type { RelatedTerm, Word } from '../../../core/terms/lookup-result.ts';
import { type Language, otherLanguage } from '../../../core/text/language.ts';
import { Labels } from '../../ui/Labels.tsx';
import { lookUp } from './state.ts';

/** Translations in a row, each with its labels. */
export function Words({ words, language }: { words: Word[]; language: Language }): VNode {
  return (
    <span class="translations" lang={language}>
      {words.map(({ text, reading, labels }) => (
        <span key={text} title={reading}>
          {text}
          <Labels labels={labels} />
        </span>
      ))}
    </span>
  );
}

interface RelatedTermsProps {
  title: string;
  terms: RelatedTerm[];
  language: Language;
  class?: string;
}

/** Other terms with their translations. Pressing one looks it up. */
export function RelatedTerms({ title, terms, language, class: style = '' }: RelatedTermsProps): VNode | null {
  if (!terms.length) return null;
  return (
    <section class={`field related ${style}`}>
      <h3 class="soft">{title}</h3>
      <ul>
        {terms.map(({ text, translations }) => (
          <li key={text}>
            <button type="button" class="quiet" lang={language} onClick={() => lookUp({ text })}>
              {text}
            </button>
            <Words words={translations} language={otherLanguage(language)} />
          </li>
        ))}
      </ul>
    </section>
  );
}
