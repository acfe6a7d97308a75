import type { VNode } from 'preact';
import { t } from '../../i18n.ts';
import type { Lookup } from '../../messages.ts';
import { Empty } from '../../ui/Empty.tsx';
import { Problem, Status } from '../../ui/Status.tsx';
import { currentTabId, hasTab } from '../state.ts';
import { CandidateItem } from './CandidateItem.tsx';
import { Contexts } from './Contexts.tsx';
import { lookup, query, refine, sites } from './state.ts';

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
  const { term, language, candidates, otherContexts, more } = result;
  return (
    <>
      <Status task={lookup} />
      <div class="line">
        <h2 class="grow soft">{t('translationsOf', term)}</h2>
        <SiteFilter />
      </div>
      {candidates.length > 0 && (
        <ol class="candidates" aria-busy={isWaiting}>
          {candidates.map((candidate) => (
            <CandidateItem key={`${term} ${candidate.text}`} candidate={candidate} result={result} />
          ))}
        </ol>
      )}
      {more && !isWaiting && <p class="soft">{t('countsAreSample')}</p>}
      {otherContexts.length > 0 && (
        <section class="field">
          <h3 class="soft">{t(candidates.length ? 'otherContexts' : 'contexts')}</h3>
          <Contexts key={term} contexts={otherContexts} first={language} />
        </section>
      )}
      {!isWaiting && !candidates.length && !otherContexts.length && (
        <Empty title={t('noCandidatesTitle')} advice={t('noCandidatesAdvice')} />
      )}
      {language === 'en' && <OutsideSources result={result} />}
    </>
  );
}
