import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import type { GlossaryEntry } from '../../../core/lexicon/user-words.ts';
import type { Candidate, Ground } from '../../../core/terms/lookup-result.ts';
import { isGuess } from '../../../core/terms/lookup-result.ts';
import { otherLanguage } from '../../../core/text/language.ts';
import { t } from '../../i18n.ts';
import type { Lookup } from '../../messages.ts';
import { Form } from '../../ui/Form.tsx';
import { IconButton } from '../../ui/Icon.tsx';
import { isPrivate } from '../state.ts';
import { Contexts } from './Contexts.tsx';
import { changePreferred } from './state.ts';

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

const isPreferred = ({ grounds }: Candidate): boolean => grounds.includes('preferred');

function entryOf({ text, note = '' }: Candidate, { term, language, preferred }: Lookup): GlossaryEntry {
  const saved = preferred.find((entry) => entry[otherLanguage(language)] === text);
  return saved ?? (language === 'en' ? { en: term, ja: text, note } : { en: text, ja: term, note });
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

function NoteForm({ entry }: { entry: GlossaryEntry }): VNode {
  return (
    <Form class="line" onSubmit={(field) => changePreferred([], [{ ...entry, note: field('note') }])}>
      <input
        key={entry.note}
        name="note"
        class="grow"
        defaultValue={entry.note}
        aria-label={t('note')}
        placeholder={t('notePlaceholder')}
      />
      <button type="submit">{t('save')}</button>
    </Form>
  );
}

export function CandidateItem({ candidate, result }: CandidateProps): VNode {
  const { text, grounds, count, variants, sites, contexts, note, doubtful } = candidate;
  const shownGrounds = grounds.filter((ground) => !doubtful || ground !== 'library');
  const language = otherLanguage(result.language);
  const preferred = isPreferred(candidate);
  const entry = entryOf(candidate, result);
  const togglePreferred = (): Promise<void> => {
    // An earlier choice gives way, unless it has a note that would be lost with it.
    const replaced = result.candidates.filter((other) => isPreferred(other) && !other.note);
    return preferred
      ? changePreferred([entry], [])
      : changePreferred(
          replaced.map((other) => entryOf(other, result)),
          [entry],
        );
  };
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
        {!isPrivate.value && (
          <IconButton icon="star" label={t('prefer', text)} pressed={preferred} onClick={togglePreferred} />
        )}
      </div>
      {preferred && (isPrivate.value ? <p>{note}</p> : <NoteForm entry={entry} />)}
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
