import type { VNode } from 'preact';
import type { FailureData } from '../../failures.ts';
import { t } from '../../i18n.ts';
import { neededOrigin } from '../../ui/permissions.ts';
import { AllowSite } from './AllowSite.tsx';
import { alignWith, type Manner } from './state.ts';

const BEHIND_SIGN_IN = ['needsSignIn', 'notSignedIn', 'pageForbidden'];

export const hasRemedy = (failure: FailureData): boolean =>
  neededOrigin(failure) !== undefined || [...BEHIND_SIGN_IN, 'unrelatedPages'].includes(failure.code);

interface RemedyProps {
  failure: FailureData;
  address: string;
  manner?: Manner;
}

/** The one button that gets past what stopped the other page. */
export function Remedy({ failure, address, manner }: RemedyProps): VNode {
  if (neededOrigin(failure))
    return <AllowSite failure={failure} retry={() => alignWith(address, false, manner)} />;
  if (failure.code === 'unrelatedPages')
    return (
      <div>
        <button type="button" onClick={() => alignWith(address, false, { ...manner, anyway: true })}>
          {t('alignAnyway')}
        </button>
      </div>
    );
  return (
    <div class="flow">
      <p class="soft">{t('signedInReason')}</p>
      <div>
        <button
          type="button"
          class="primary"
          onClick={() => alignWith(address, true, { ...manner, isSignedIn: true })}
        >
          {t('readSignedIn')}
        </button>
      </div>
    </div>
  );
}
