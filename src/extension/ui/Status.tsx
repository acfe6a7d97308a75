import type { VNode } from 'preact';
import type { FailureData } from '../failures.ts';
import { describeFailure, t } from '../i18n.ts';
import type { Task } from './task.ts';

export function Problem({ failure }: { failure: FailureData | undefined }): VNode | null {
  if (!failure) return null;
  return (
    <p class={failure.code === 'cancelled' ? 'notice' : 'notice problem'} role="alert">
      {describeFailure(failure)}
    </p>
  );
}

interface StatusProps {
  task: Pick<Task<unknown>, 'progress' | 'failure' | 'cancel'>;
  cancellable?: boolean;
}

/** A task's stage with a way to cancel it, or the reason it failed. */
export function Status({ task, cancellable = true }: StatusProps): VNode {
  const progress = task.progress.value;
  if (!progress) return <Problem failure={task.failure.value} />;
  const label = t(`step_${progress.step}`);
  return (
    <div class="waiting" role="status">
      <span>{label}</span>
      {progress.share === undefined ? (
        <span class="pulse" />
      ) : (
        <progress aria-label={label} value={progress.share} />
      )}
      {cancellable && (
        <button type="button" class="quiet" onClick={() => task.cancel()}>
          {t('cancel')}
        </button>
      )}
    </div>
  );
}
