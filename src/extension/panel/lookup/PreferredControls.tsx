import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { GlossaryEntry } from '../../../core/lexicon/user-words.ts';
import type { Candidate } from '../../../core/terms/lookup-result.ts';
import { t } from '../../i18n.ts';
import type { Lookup } from '../../messages.ts';
import { Form } from '../../ui/Form.tsx';
import { IconButton } from '../../ui/Icon.tsx';
import { Problem } from '../../ui/Status.tsx';
import { Task } from '../../ui/task.ts';
import { isPrivate } from '../state.ts';
import { entryOf, isPreferred, saveEntry, saveNote, togglePreferred, unstarred } from './preferred.ts';
import './preferred.css';

interface CandidateProps {
  candidate: Candidate;
  result: Lookup;
}

export function PreferredStar({ candidate, result }: CandidateProps): VNode | null {
  if (isPrivate.value) return null;
  return (
    <IconButton
      icon="star"
      label={t('prefer', candidate.text)}
      pressed={isPreferred(candidate)}
      onClick={() => togglePreferred(candidate, result)}
    />
  );
}

/** A note is saved by its button, at the end of each line, and when it is left. */
function NoteForm({ entry }: { entry: GlossaryEntry }): VNode {
  const field = useRef<HTMLTextAreaElement>(null);
  const saving = useMemo(() => new Task<void>(), []);
  useLayoutEffect(() => {
    const box = field.current;
    if (box && (box !== document.activeElement || !box.value)) box.value = entry.note;
  }, [entry.note]);
  const save = (): void => {
    const note = field.current?.value.trim() ?? entry.note;
    if (note !== entry.note) void saving.run(() => saveNote({ ...entry, note }));
  };
  return (
    <Form class="line note-form" onSubmit={save}>
      <textarea
        ref={field}
        class="grow"
        rows={entry.note.split('\n').length}
        aria-label={t('note')}
        placeholder={t('notePlaceholder')}
        onChange={save}
        onInput={(event) => event.inputType === 'insertLineBreak' && save()}
      />
      <button type="submit">{t('save')}</button>
      <Problem failure={saving.failure.value} />
    </Form>
  );
}

export function PreferredNote({ candidate, result }: CandidateProps): VNode | null {
  if (!isPreferred(candidate)) return null;
  const entry = entryOf(candidate, result);
  return isPrivate.value ? <p class="note">{entry.note}</p> : <NoteForm entry={entry} />;
}

/** It stands outside the list, which a candidate leaves if only the glossary had it. */
export function UnstarredNotice(): VNode | null {
  const entry = unstarred.value;
  if (!entry) return null;
  return (
    <div class="dock">
      <div class="line notice" role="status">
        <span class="grow">{t(entry.note ? 'unstarredWithNote' : 'unstarred', entry.en, entry.ja)}</span>
        <button type="button" onClick={() => saveEntry(entry)}>
          {t('undo')}
        </button>
      </div>
    </div>
  );
}
