import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import type { Candidate, Ground } from '../../../core/terms/lookup-result.ts';
import { isGuess } from '../../../core/terms/lookup-result.ts';
import { otherLanguage } from '../../../core/text/language.ts';
import { t } from '../../i18n.ts';
import type { Lookup } from '../../messages.ts';
import { IconButton } from '../../ui/Icon.tsx';
import { Labels } from '../../ui/Labels.tsx';
import { Contexts, countText } from './Contexts.tsx';
import { PreferredNote, PreferredStar } from './PreferredControls.tsx';
import { restOf } from './state.ts';

const COPIED_MS = 1500;
const SITES_SHOWN = 3;
const TAG_STYLES: Record<Ground, string> = {
  preferred: 'tag strong',
  library: 'tag strong',
  mined: 'tag strong',
  dictionary: 'tag',
  composed: 'tag',
  sound: 'tag',
};

interface CandidateProps {
  candidate: Candidate;
  result: Lookup;
}

function CopyButton({ text }: { text: string }): VNode {
  const copied = useSignal(false);
  const copy = async (): Promise<void> => {
    await navigator.clipboard.writeText(text);
    copied.value = true;
    setTimeout(() => {
      copied.value = false;
    }, COPIED_MS);
  };
  return (
    <IconButton
      icon={copied.value ? 'check' : 'copy'}
      label={t(copied.value ? 'copied' : 'copy', text)}
      onClick={copy}
    />
  );
}

export function CandidateItem({ candidate, result }: CandidateProps): VNode {
  const { text, reading, labels, grounds, count, variants, sites, contexts, doubtful } = candidate;
  const shownGrounds = grounds.filter((ground) => !doubtful || ground !== 'library');
  const language = otherLanguage(result.language);
  const isCounted = grounds.includes('library') && !doubtful;
  const share = Math.min(1, count / result.passages);
  return (
    <li class={isGuess(candidate) || doubtful ? 'candidate guess' : 'candidate'}>
      <div class="candidate-head">
        <div class="line grow">
          <h3 lang={language}>{text}</h3>
          {reading && (
            <span class="soft" lang="ja">
              {reading}
            </span>
          )}
          <Labels labels={labels} />
          {isGuess(candidate) && <span class="tag caution">{t('guess')}</span>}
          {doubtful && <span class="tag caution">{t('unsureUse')}</span>}
          {shownGrounds.map((ground) => (
            <span key={ground} class={TAG_STYLES[ground]}>
              {t(`ground_${ground}`, countText(count, result.more))}
            </span>
          ))}
        </div>
        <CopyButton text={text} />
        <PreferredStar candidate={candidate} result={result} />
      </div>
      {isCounted && result.passages > 1 && (
        <div class="share soft">
          <meter value={share} aria-label={t('shareOf', text)} />
          {share.toLocaleString(undefined, { style: 'percent' })}
        </div>
      )}
      <PreferredNote candidate={candidate} result={result} />
      {sites.length > 0 && (
        <p class="soft">
          {sites.slice(0, SITES_SHOWN).join(', ')}
          {sites.length > SITES_SHOWN && ' …'}
        </p>
      )}
      {variants.length > 1 && (
        <p class="soft variants" lang={language}>
          {variants.map((variant) => `${variant.text} ×${variant.count}`).join(' / ')}
        </p>
      )}
      <Contexts
        contexts={contexts}
        first={result.language}
        isFolded={doubtful}
        rest={isCounted ? restOf(result, count, text) : undefined}
      />
    </li>
  );
}
