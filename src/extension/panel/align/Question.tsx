import type { VNode } from 'preact';
import { siteOf } from '../../../core/page/site.ts';
import { describeFailure, t } from '../../i18n.ts';
import type { CounterpartQuestion, Suggestion } from '../../messages.ts';
import { Form } from '../../ui/Form.tsx';
import { neededOrigin } from '../../ui/permissions.ts';
import { PageView } from '../page/PageView.tsx';
import { AllowSite } from './AllowSite.tsx';
import { OpenTabs } from './OpenTabs.tsx';
import { alignedTab, alignment, alignWith, alignWithLast } from './state.ts';

function SuggestionCard({ suggestion }: { suggestion: Suggestion }): VNode {
  const { url, ground, needsPermission, failure } = suggestion;
  return (
    <li class="card flow">
      <div>
        <p class="soft">{t(`found_${ground}`)}</p>
        <p>{url}</p>
      </div>
      {failure && <p class="soft">{describeFailure(failure)}</p>}
      {needsPermission && <p class="soft">{t('permissionReason')}</p>}
      <AllowSite failure={failure} retry={() => alignWith(url, false)} />
      {!neededOrigin(failure) && (
        <button
          type="button"
          class={failure ? '' : 'primary'}
          onClick={() => alignWith(url, needsPermission)}
        >
          {needsPermission ? t('allowAndAlign', siteOf(url)) : t(failure ? 'tryAgain' : 'align')}
        </button>
      )}
    </li>
  );
}

/** Asks for the other page, and meanwhile shows what the library knows of this one. */
export function Question({ question }: { question: CounterpartQuestion }): VNode {
  const { url, language, suggestions } = question;
  return (
    <>
      <AllowSite failure={alignment.failure.value} retry={alignWithLast} />
      <h2>{t(`whereIs_${language}`)}</h2>
      {suggestions.length > 0 && (
        <ul class="flow">
          {suggestions.slice(0, 3).map((suggestion) => (
            <SuggestionCard key={suggestion.url} suggestion={suggestion} />
          ))}
        </ul>
      )}
      <Form class="field" onSubmit={(field) => alignWith(field('address'))}>
        <label for="address">{t('pasteAddress')}</label>
        <div class="line">
          <input id="address" name="address" class="grow" inputMode="url" placeholder="https://" required />
          <button type="submit">{t('align')}</button>
        </div>
        <p class="soft">{t('pasteAddressHint')}</p>
      </Form>
      <OpenTabs except={url} />
      <div class="divided flow">
        <p class="soft">{t('notTranslatedYet')}</p>
        <PageView key={url} tabId={alignedTab.value} />
      </div>
    </>
  );
}
