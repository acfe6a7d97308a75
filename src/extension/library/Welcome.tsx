import type { VNode } from 'preact';
import { t } from '../i18n.ts';
import { ask } from '../ui/ask.ts';
import { openFullTab } from '../ui/navigation.ts';
import { Status } from '../ui/Status.tsx';
import { Task } from '../ui/task.ts';

const STEPS = ['align', 'lookUp', 'grow'] as const;
const sample = new Task<void>();

const showSample = (): Promise<void> =>
  sample.run(async ({ signal, onStage }) => {
    const { article } = await ask({ type: 'alignSample' }, { signal, onStage });
    openFullTab({ article: article.id });
  });

export function Welcome(): VNode {
  return (
    <section class="flow welcome">
      <h2>{t('welcomeTitle')}</h2>
      <ol class="steps">
        {STEPS.map((step) => (
          <li key={step}>
            <h3>{t(`welcome_${step}`)}</h3>
            <p>{t(`welcome_${step}_how`)}</p>
          </li>
        ))}
      </ol>
      <div class="line">
        <button type="button" class="primary" onClick={showSample}>
          {t('trySample')}
        </button>
        <a href="#collect">{t('section_collect')}</a>
        <a href="#exchange">{t('importFile')}</a>
      </div>
      <Status task={sample} />
    </section>
  );
}
