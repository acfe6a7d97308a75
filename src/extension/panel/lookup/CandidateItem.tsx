import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import type { Candidate, Ground } from '../../../core/terms/lookup-result.ts';
import { isGuess } from '../../../core/terms/lookup-result.ts';
import { otherLanguage } from '../../../core/text/language.ts';
import { t } from '../../i18n.ts';
import type { Lookup } from '../../messages.ts';
import { IconButton } from '../../ui/Icon.tsx';
import { Contexts } from './Contexts.tsx';
import { PreferredNote, PreferredStar } from './PreferredControls.tsx';

const COPIED_MS = 1500;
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
  const { text, grounds, count, variants, sites, contexts, doubtful } = candidate;
  const shownGrounds = grounds.filter((ground) => !doubtful || ground !== 'library');
  const language = otherLanguage(result.language);
  return (
    <li class={isGuess(candidate) || doubtful ? 'candidate guess' : 'candidate'}>
      <div class="candidate-head">
        <div class="line grow">
          <h3 lang={language}>{text}</h3>
          {isGuess(candidate) && <span class="tag caution">{t('guess')}</span>}
          {doubtful && <span class="tag caution">{t('unsureUse')}</span>}
          {shownGrounds.map((ground) => (
            <span key={ground} class={TAG_STYLES[ground]}>
              {t(`ground_${ground}`, count)}
            </span>
          ))}
        </div>
        <CopyButton text={text} />
        <PreferredStar candidate={candidate} result={result} />
      </div>
      <PreferredNote candidate={candidate} result={result} />
      {sites.length > 0 && <p class="soft">{sites.join(', ')}</p>}
      {variants.length > 1 && (
        <p class="soft variants" lang={language}>
          {variants.map((variant) => `${variant.text} ×${variant.count}`).join(' / ')}
        </p>
      )}
      <Contexts contexts={contexts} first={result.language} isFolded={doubtful} />
    </li>
  );
}
