import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { siteOf } from '../../core/page/site.ts';
import { describeFailure, t } from '../i18n.ts';
import type { RequestOf } from '../messages.ts';
import type { CollectionRun } from '../storage/database.ts';
import { ask } from '../ui/ask.ts';
import { PageLink } from '../ui/PageLink.tsx';
import { requestHosts } from '../ui/permissions.ts';
import { Problem } from '../ui/Status.tsx';
import type { Task } from '../ui/task.ts';
import { Shortened } from './Shortened.tsx';

type Action = RequestOf<'steerCollection'>['action'];

const ACTIONS = {
  running: ['pause', 'cancel'],
  paused: ['resume', 'cancel'],
  waiting: ['cancel'],
  finished: ['clear'],
} as const;
// A wait longer than the ordinary pause between pages is worth explaining.
const LONG_WAIT_MS = 15_000;
// The alarm restarts a stopped worker too, but not soon enough for someone who is watching.
const WAKE_MS = 2000;

export function CollectionProgress({ run, request }: { run: CollectionRun; request: Task<unknown> }): VNode {
  const { queue, aligned, skipped, neededOrigins, finished, notBefore, waiting = [] } = run.collection;
  const ended = waiting.length ? 'waiting' : 'finished';
  const state = finished ? ended : run.paused ? 'paused' : 'running';
  useEffect(() => {
    if (state !== 'running') return undefined;
    const timer = setInterval(() => ask({ type: 'wake' }), WAKE_MS);
    return () => clearInterval(timer);
  }, [state]);
  const done = aligned + skipped.length;
  const steer = (action: Action): Promise<void> =>
    request.run(async () => {
      if (action === 'retry') await requestHosts(neededOrigins);
      await ask({ type: 'steerCollection', action });
    });
  return (
    <section class="flow box">
      <div class="line">
        <h2 class="grow">{t(`collection_${state}`, siteOf(run.startUrls[0] ?? ''))}</h2>
        {ACTIONS[state].map((action) => (
          <button key={action} type="button" onClick={() => steer(action)}>
            {t(action)}
          </button>
        ))}
      </div>
      {!finished && <progress aria-label={t('section_collect')} value={done} max={done + queue.length} />}
      <p role="status">{t('collectionCounts', aligned, skipped.length, queue.length)}</p>
      {state === 'running' && notBefore - Date.now() > LONG_WAIT_MS && (
        <p class="soft">{t('collectionWaits', new Date(notBefore).toLocaleTimeString(t('language')))}</p>
      )}
      <Problem failure={run.failure} />
      {neededOrigins.length > 0 && (
        <div class="line notice">
          <span class="grow">{t('collectionNeeds', neededOrigins.join(', '), waiting.length)}</span>
          <button type="button" class="primary" onClick={() => steer('retry')}>
            {t('allowAndContinue')}
          </button>
        </div>
      )}
      {skipped.length > 0 && (
        <details open={state === 'finished'}>
          <summary>{t('skippedAndWhy')}</summary>
          <Shortened
            items={skipped}
            render={(skip) => (
              <li key={skip.url} class="item">
                <div>
                  <PageLink url={skip.url} text={skip.url} />
                  <p class="soft">{describeFailure(skip)}</p>
                </div>
              </li>
            )}
          />
        </details>
      )}
    </section>
  );
}
