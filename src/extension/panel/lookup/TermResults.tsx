import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { foldGuesses } from '../../../core/terms/lookup-result.ts';
import { t } from '../../i18n.ts';
import type { Lookup } from '../../messages.ts';
import { Empty } from '../../ui/Empty.tsx';
import { Problem, Status } from '../../ui/Status.tsx';
import { currentTabId, hasTab } from '../state.ts';
import { CandidateItem } from './CandidateItem.tsx';
import { Contexts, countText } from './Contexts.tsx';
import { Entries } from './Entries.tsx';
import { lookup, query, refine, restOf, sites } from './state.ts';
import { RelatedTerms } from './Words.tsx';

function SiteFilter(): VNode | null {
  if (sites.value.length < 2) return null;
  return (
    <select
      aria-label={t('filterBySite')}
      value={query.value.site ?? ''}
      onChange={({ currentTarget }) => refine({ site: currentTarget.value || undefined })}
    >
      <option value="">{t('allSites')}</option>
      {sites.value.map((site) => (
        <option key={site}>{site}</option>
      ))}
    </select>
  );
}

function OutsideSources({ result }: { result: Lookup }): VNode {
  const { tabId, wikipedia } = query.value;
  const wasMined = (tabId !== undefined || wikipedia) && !lookup.progress.value && !result.problems.length;
  const foundNone = wasMined && !result.candidates.some(({ grounds }) => grounds.includes('mined'));
  return (
    <section class="field outside">
      <h3 class="soft">{t('lookFurther')}</h3>
      {hasTab && (
        <button type="button" onClick={async () => refine({ tabId: await currentTabId() })}>
          {t('mineTab')}
        </button>
      )}
      <button type="button" onClick={() => refine({ wikipedia: true })}>
        {t('mineWikipedia', result.term)}
      </button>
      {foundNone && (
        <p class="notice" role="status">
          {t('minedNothing')}
        </p>
      )}
      {result.problems.map((failure) => (
        <Problem key={failure.code} failure={failure} />
      ))}
    </section>
  );
}

function Candidates({ result, isWaiting }: { result: Lookup; isWaiting: boolean }): VNode | null {
  const showsAll = useSignal(false);
  const [likely, folded] = foldGuesses(result.candidates);
  if (!likely.length) return null;
  return (
    <div>
      <ol class="candidates" aria-busy={isWaiting}>
        {(showsAll.value ? result.candidates : likely).map((candidate) => (
          <CandidateItem key={candidate.text} candidate={candidate} result={result} />
        ))}
      </ol>
      {folded.length > 0 && !showsAll.value && (
        <button
          type="button"
          class="quiet soft"
          onClick={() => {
            showsAll.value = true;
          }}
        >
          {t('moreSpellings', folded.length)}
        </button>
      )}
    </div>
  );
}

export function TermResults(): VNode {
  const result = lookup.value.value;
  const isWaiting = lookup.progress.value !== undefined;
  if (!result) {
    return (
      <>
        <Status task={lookup} />
        {!isWaiting && <Empty title={t('lookupIdleTitle')} advice={t('lookupIdleAdvice')} />}
      </>
    );
  }
  const { term, language, candidates, entries, idioms, words, passages, otherCount, otherContexts, more } =
    result;
  const isEmpty = !isWaiting && !candidates.length;
  return (
    <>
      <Status task={lookup} />
      <div class="line">
        <h2 class="grow soft">{t('translationsOf', term)}</h2>
        <SiteFilter />
      </div>
      {passages > 0 && candidates.length > 0 && (
        <p class="soft">
          {t('passageCount', countText(passages, more))} {more && !isWaiting && t('countsAreSample')}
        </p>
      )}
      <RelatedTerms
        class="notice"
        title={t('partOfIdiom')}
        terms={idioms.filter(({ isInParagraph }) => isInParagraph)}
        language={language}
      />
      <Candidates key={term} result={result} isWaiting={isWaiting} />
      {isEmpty &&
        (words.length || otherContexts.length ? (
          <p class="notice">{t('noCandidatesTitle')}</p>
        ) : (
          <Empty title={t('noCandidatesTitle')} advice={t('noCandidatesAdvice')} />
        ))}
      <RelatedTerms title={t('wordByWord')} terms={words} language={language} />
      <Entries entries={entries} language={language} />
      {otherContexts.length > 0 && (
        <section class="field">
          <h3 class="soft">{t(otherCount < passages ? 'otherContexts' : 'contexts')}</h3>
          <Contexts
            key={term}
            contexts={otherContexts}
            first={language}
            rest={isWaiting ? undefined : restOf(result, otherCount)}
          />
        </section>
      )}
      <RelatedTerms
        title={t('idioms')}
        terms={idioms.filter(({ isInParagraph }) => !isInParagraph)}
        language={language}
      />
      {language === 'en' && <OutsideSources result={result} />}
    </>
  );
}
