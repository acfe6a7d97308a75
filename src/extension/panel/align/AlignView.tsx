import type { VNode } from 'preact';
import { t } from '../../i18n.ts';
import { Empty } from '../../ui/Empty.tsx';
import { neededOrigin } from '../../ui/permissions.ts';
import { Status } from '../../ui/Status.tsx';
import { currentTabId, isFullTab, isPrivate } from '../state.ts';
import { AllowSite } from './AllowSite.tsx';
import { Question } from './Question.tsx';
import { Reader } from './Reader.tsx';
import { alignedTab, alignment, alignSample, alignTab } from './state.ts';
import './align.css';

export function AlignView(): VNode {
  const value = alignment.value.value;
  const isIdle = !value && !alignment.progress.value && !neededOrigin(alignment.failure.value);
  const alignAgain = (): Promise<void> => alignTab(alignedTab.value ?? 0, false);
  return (
    <>
      <Status task={alignment} />
      {!value && <AllowSite failure={alignment.failure.value} retry={alignAgain} />}
      {value &&
        ('article' in value ? <Reader key={value.article.id} view={value} /> : <Question question={value} />)}
      {isIdle && (
        <Empty title={t('alignIdleTitle')} advice={t('alignIdleAdvice')}>
          {!isFullTab && (
            <button type="button" class="primary" onClick={async () => alignTab(await currentTabId(), false)}>
              {t(alignment.failure.value ? 'tryAgain' : 'alignThisTab')}
            </button>
          )}
          {!isPrivate.value && (
            <button type="button" class="quiet" onClick={alignSample}>
              {t('trySample')}
            </button>
          )}
        </Empty>
      )}
    </>
  );
}
