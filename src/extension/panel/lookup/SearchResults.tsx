import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import type { Label } from '../../../core/lexicon/labels.ts';
import type { QueryWord } from '../../../core/search/results.ts';
import { type Language, otherLanguage } from '../../../core/text/language.ts';
import { t } from '../../i18n.ts';
import { Empty } from '../../ui/Empty.tsx';
import { Labels } from '../../ui/Labels.tsx';
import { Status } from '../../ui/Status.tsx';
import { Contexts } from './Contexts.tsx';
import { chooseTranslation, searching } from './state.ts';

const MOST_ALTERNATIVES = 4;

function WordChoice({ word, language }: { word: QueryWord; language: Language }): VNode {
  const id = useId();
  const { source, chosen, alternatives, labels } = word;
  const labelsOf = (text: string): Label[] | undefined =>
    Object.hasOwn(labels, text) ? labels[text] : undefined;
  return (
    <li class="word">
      <label for={id} lang={language}>
        {source}
      </label>
      <input
        id={id}
        key={chosen}
        lang={otherLanguage(language)}
        defaultValue={chosen}
        placeholder={t('noTranslation')}
        onChange={({ currentTarget }) => chooseTranslation(source, currentTarget.value.trim())}
      />
      <div lang={otherLanguage(language)}>
        <Labels labels={labelsOf(chosen)} />
        {alternatives.slice(0, MOST_ALTERNATIVES).map((alternative) => (
          <button
            key={alternative}
            type="button"
            class="quiet soft"
            onClick={() => chooseTranslation(source, alternative)}
          >
            {alternative} <Labels labels={labelsOf(alternative)} />
          </button>
        ))}
      </div>
    </li>
  );
}

export function SearchResults(): VNode {
  const result = searching.value.value;
  const isIdle = !result && !searching.progress.value;
  return (
    <>
      <Status task={searching} />
      {isIdle && <Empty title={t('searchIdleTitle')} advice={t('searchIdleAdvice')} />}
      {result && result.words.length > 0 && (
        <section class="field">
          <h2 class="soft">{t('translatedAs')}</h2>
          <ul class="words">
            {result.words.map((word) => (
              <WordChoice key={word.source} word={word} language={result.language} />
            ))}
          </ul>
        </section>
      )}
      {result?.hits.length === 0 && <Empty title={t('noHitsTitle')} advice={t('noHitsAdvice')} />}
      {result && result.hits.length > 0 && (
        <ol class="candidates">
          {result.hits.map(({ source, passages }) => (
            <li key={source.article} class="candidate hit">
              <h3>{source.title || source.site}</h3>
              <Contexts contexts={passages} first={otherLanguage(result.language)} />
            </li>
          ))}
        </ol>
      )}
    </>
  );
}
