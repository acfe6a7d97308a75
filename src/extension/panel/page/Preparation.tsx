import type { VNode } from 'preact';
import type { KnownTerm, Preparation as Prepared, SentenceMatch } from '../../../core/search/results.ts';
import { type Language, otherLanguage } from '../../../core/text/language.ts';
import { t } from '../../i18n.ts';
import { Labels } from '../../ui/Labels.tsx';
import { ContextItem, countText } from '../lookup/Contexts.tsx';
import { lookUp } from '../lookup/state.ts';

const DIFFERENCE_TAGS = { same: 'span', added: 'ins', removed: 'del' } as const;

function TermRow({ known, language }: { known: KnownTerm; language: Language }): VNode {
  return (
    <tr>
      <th scope="row">
        <button type="button" class="quiet" lang={language} onClick={() => lookUp({ text: known.term })}>
          {known.term}
        </button>
      </th>
      <td lang={otherLanguage(language)}>
        {known.translations.map(({ text, count, isEstimate, labels, preferred }) => (
          <div key={text}>
            {text} <Labels labels={labels} />{' '}
            {count > 0 && <span class="soft">×{countText(count, isEstimate)}</span>}{' '}
            {preferred && <span class="tag strong">{t('ground_preferred')}</span>}
          </div>
        ))}
      </td>
    </tr>
  );
}

function Match({ match, language }: { match: SentenceMatch; language: Language }): VNode {
  return (
    <li class="candidate">
      <p class="passage" lang={language}>
        <span class="tag strong">{t('matchPercent', match.percent)}</span>{' '}
        {match.differences.map(({ text, change }, place) => {
          const Tag = DIFFERENCE_TAGS[change];
          return <Tag key={place}>{text}</Tag>;
        })}
      </p>
      <ul>
        <ContextItem context={match.context} first={language} />
      </ul>
    </li>
  );
}

export function Preparation({ preparation, language }: { preparation: Prepared; language: Language }): VNode {
  const { terms, matches } = preparation;
  if (!terms.length && !matches.length) return <p class="soft">{t('nothingKnown')}</p>;
  return (
    <>
      {terms.length > 0 && (
        <section class="field">
          <h3 class="soft">{t('knownTerms')}</h3>
          <table class="terms">
            <tbody>
              {terms.map((known) => (
                <TermRow key={known.term} known={known} language={language} />
              ))}
            </tbody>
          </table>
        </section>
      )}
      {matches.length > 0 && (
        <section class="field">
          <h3 class="soft">{t('similarSentences')}</h3>
          <p class="soft">
            <ins>{t('onlyHere')}</ins> <del>{t('onlyEarlier')}</del>
          </p>
          <ol>
            {matches.map((match, place) => (
              <Match key={place} match={match} language={language} />
            ))}
          </ol>
        </section>
      )}
    </>
  );
}
