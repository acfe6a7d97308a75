import browser from 'webextension-polyfill';
import { Failure } from '../../core/failure.ts';
import type { Stage } from '../../core/jobs/job.ts';
import { extensionFailure } from '../failures.ts';
import type { Replies, Request, WorkerMessage } from '../messages.ts';

export interface Listener<Reply> {
  signal?: AbortSignal;
  onStage?(stage: Stage): void;
  onDraft?(draft: Reply): void;
}

const RETRY_DELAYS_MS = [50, 200, 500, 1000, 2000];

export const ownWindow = browser.windows.getCurrent();

/** Undefined if the worker stopped before it answered. */
function askOnce<Reply>(envelope: object, listener: Listener<Reply>): Promise<{ reply: Reply } | undefined> {
  const port = browser.runtime.connect();
  return new Promise<{ reply: Reply } | undefined>((resolve, reject) => {
    listener.signal?.addEventListener('abort', () => reject(listener.signal?.reason));
    port.onDisconnect.addListener(() => {
      // Reading the error marks it as handled.
      void chrome.runtime.lastError;
      resolve(undefined);
    });
    port.onMessage.addListener((received) => {
      const message = received as WorkerMessage<Reply>;
      if ('stage' in message) listener.onStage?.(message.stage);
      else if ('draft' in message) listener.onDraft?.(message.draft);
      else if ('reply' in message) resolve(message);
      else reject(new Failure(message.failure.code, message.failure.message, message.failure.values));
    });
    port.postMessage(envelope);
  }).finally(() => port.disconnect());
}

/** Asks the worker, and asks again if it stops. Every request is safe to repeat. */
export async function ask<R extends Request>(
  request: R,
  listener: Listener<Replies[R['type']]> = {},
): Promise<Replies[R['type']]> {
  const envelope = { windowId: (await ownWindow).id, request };
  for (const delay of RETRY_DELAYS_MS) {
    listener.signal?.throwIfAborted();
    const answer = await askOnce(envelope, listener);
    if (answer) return answer.reply;
    await new Promise((resolve) => setTimeout(resolve, delay));
  }
  throw extensionFailure('workerStopped');
}
