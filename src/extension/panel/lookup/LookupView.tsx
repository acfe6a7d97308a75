import { useSignalEffect } from '@preact/signals';
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { t } from '../../i18n.ts';
import { Form } from '../../ui/Form.tsx';
import { UnstarredNotice } from './PreferredControls.tsx';
import { SearchResults } from './SearchResults.tsx';
import { lookUp, MODES, mode, queryText, search } from './state.ts';
import { TermResults } from './TermResults.tsx';
import './lookup.css';

const submit = (as: (typeof MODES)[number], text: string): Promise<void> =>
  as === 'term' ? lookUp({ text }) : search(text);

export function LookupView(): VNode {
  const input = useRef<HTMLInputElement>(null);
  useSignalEffect(() => {
    if (!input.current) return;
    input.current.value = queryText.value;
    if (!queryText.value) input.current.focus();
  });
  const label = t(`placeholder_${mode.value}`);
  return (
    <>
      <search>
        <Form class="field" onSubmit={(field) => submit(mode.value, field('text'))}>
          <div class="line">
            <input
              ref={input}
              name="text"
              type="search"
              class="grow"
              aria-label={label}
              placeholder={label}
              autocomplete="off"
            />
            <button type="submit" class="primary">
              {t(`submit_${mode.value}`)}
            </button>
          </div>
          <div class="line soft modes" role="radiogroup" aria-label={t('lookFor')}>
            {MODES.map((each) => (
              <label key={each} class="choice">
                <input
                  type="radio"
                  name="mode"
                  checked={mode.value === each}
                  onChange={() => submit(each, input.current?.value.trim() ?? '')}
                />
                {t(`mode_${each}`)}
              </label>
            ))}
          </div>
        </Form>
      </search>
      {mode.value === 'term' ? <TermResults /> : <SearchResults />}
      <UnstarredNotice />
    </>
  );
}
