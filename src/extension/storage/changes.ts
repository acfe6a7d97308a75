const CHANNEL = 'library changes';

/** Tells every open view that something stored has changed. */
export function announceChange(): void {
  const channel = new BroadcastChannel(CHANNEL);
  channel.postMessage(null);
  channel.close();
}

export function onChange(listener: () => void, signal?: AbortSignal): void {
  const channel = new BroadcastChannel(CHANNEL);
  channel.addEventListener('message', listener);
  signal?.addEventListener('abort', () => channel.close());
}
