import type { VNode } from 'preact';
import { t } from '../i18n.ts';
import { ask } from '../ui/ask.ts';
import { Form } from '../ui/Form.tsx';
import { requestHosts, typedAddress } from '../ui/permissions.ts';
import { Status } from '../ui/Status.tsx';
import { Task } from '../ui/task.ts';
import { CollectionProgress } from './CollectionProgress.tsx';
import { address, type Holdings } from './state.ts';

const request = new Task<unknown>();

const start = (typed: string[]): Promise<void> =>
  request.run(async () => {
    const urls = typed.filter(Boolean).map(typedAddress);
    await requestHosts(urls);
    await ask({ type: 'startCollection', id: crypto.randomUUID(), urls });
  });

export function Collect({ run, settings }: Holdings): VNode {
  const given = new URLSearchParams(address.value.split('?')[1]);
  return (
    <>
      <p class="lead">{t('collectLead', settings.collectLimit)}</p>
      {(!run || (run.collection.finished && !run.collection.waiting?.length)) && (
        <Form class="flow box" onSubmit={(field) => start([field('ja'), field('en')])}>
          <label class="field">
            {t('collectStart')}
            <input
              name="ja"
              inputMode="url"
              placeholder="https://"
              required
              defaultValue={given.get('ja') ?? ''}
            />
          </label>
          <label class="field">
            {t('collectOriginal')}
            <input name="en" inputMode="url" placeholder="https://" defaultValue={given.get('en') ?? ''} />
          </label>
          <div class="line">
            <button type="submit" class="primary">
              {t('startCollecting')}
            </button>
            <span class="soft">{t('collectPermission')}</span>
          </div>
        </Form>
      )}
      <Status task={request} cancellable={false} />
      {run && <CollectionProgress run={run} request={request} />}
    </>
  );
}
