import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import type { Entry } from '../../../core/terms/lookup-result.ts';
import { type Language, languageOfTerm, otherLanguage } from '../../../core/text/language.ts';
import { t } from '../../i18n.ts';
import { Labels } from '../../ui/Labels.tsx';
import { Words } from './Words.tsx';
import './entries.css';

const SENSES_AT_FIRST = 4;

function SenseGroup({ group, language }: { group: Entry['groups'][number]; language: Language }): VNode {
  const showsAll = useSignal(false);
  const { part, senses } = group;
  // A button for one more sense would take as much room as the sense.
  const shown =
    showsAll.value || senses.length <= SENSES_AT_FIRST + 1 ? senses : senses.slice(0, SENSES_AT_FIRST);
  return (
    <div class="senses">
      <span class="part soft">{t(`part_${part}`)}</span>
      <ol>
        {shown.map(({ note, labels, translations }, place) => (
          <li key={place}>
            <Labels labels={labels} />
            <Words words={translations} language={language} />
            {note && (
              <span class="soft" lang={languageOfTerm(note)}>
                {note}
              </span>
            )}
          </li>
        ))}
      </ol>
      {shown.length < senses.length && (
        <button
          type="button"
          class="quiet soft"
          onClick={() => {
            showsAll.value = true;
          }}
        >
          {t('moreSenses', senses.length - shown.length)}
        </button>
      )}
    </div>
  );
}

export function Entries({ entries, language }: { entries: Entry[]; language: Language }): VNode | null {
  if (!entries.length) return null;
  return (
    <section class="field entries">
      <h3 class="soft">{t('ground_dictionary')}</h3>
      {entries.map(({ text, reading, labels, inflections, groups }, place) => (
        <article key={`${place} ${text}`} class="entry">
          <div class="line">
            <h4 lang={language}>{text}</h4>
            {reading && (
              <span class="soft" lang="ja">
                {reading}
              </span>
            )}
            <Labels labels={labels} />
            {inflections.length > 0 && (
              <span class="soft">
                {t('inflected', inflections.map((name) => t(`inflection_${name}`)).join(' + '))}
              </span>
            )}
          </div>
          {groups.map((group) => (
            <SenseGroup key={group.part} group={group} language={otherLanguage(language)} />
          ))}
        </article>
      ))}
    </section>
  );
}
