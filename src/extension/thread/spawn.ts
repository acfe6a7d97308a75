/** Starts a thread, and ends it when whoever asked for it has finished, has cancelled or has died. */
export function spawn(name: string): void {
  const thread = new Worker(new URL('./thread.ts', import.meta.url), { type: 'module', name });
  void navigator.locks.request(name, () => thread.terminate());
}
