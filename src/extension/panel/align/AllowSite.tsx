import type { VNode } from 'preact';
import type { FailureData } from '../../failures.ts';
import { t } from '../../i18n.ts';
import { neededOrigin } from '../../ui/permissions.ts';
import { allowThen } from './state.ts';

interface AllowSiteProps {
  failure: FailureData | undefined;
  retry(): Promise<void>;
}

/** Asks for the permission that a failure names. A redirect can lead to a site that nobody knew to ask for. */
export function AllowSite({ failure, retry }: AllowSiteProps): VNode | null {
  const origin = neededOrigin(failure);
  if (!origin) return null;
  return (
    <div>
      <button type="button" class="primary" onClick={() => allowThen(origin, retry)}>
        {t('allowAndAlign', origin.replace(/^http:\/\//, ''))}
      </button>
    </div>
  );
}
