import { type ChildProcess, spawn } from 'node:child_process';
import { cpSync, existsSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { Readable, Writable } from 'node:stream';
import { distPath } from './assets.ts';
import { findBrowser, hasDisplay } from './browser-path.ts';
import { cliFailure } from './failures.ts';

export const DEFAULT_HOME = join(homedir(), '.taiyaku');

export interface Browser {
  closed: Promise<void>;
}

/** Branded Chrome ignores --load-extension, but loads one when asked over its debugging pipe. */
function loadExtension(browser: ChildProcess, path: string): Promise<void> {
  const [requests, replies] = browser.stdio.slice(3) as [Writable, Readable];
  return new Promise((resolve, reject) => {
    const fail = (reason: string): void => reject(cliFailure('browserFailed', reason, path));
    browser.on('error', ({ message }) => fail(message));
    browser.on('exit', () => fail('it closed, or is already open'));
    for (const pipe of [requests, replies]) pipe.on('error', () => undefined);
    replies.once('data', (data: Buffer) => {
      const { error }: { error?: { message: string } } = JSON.parse(data.toString().split('\0')[0] ?? '');
      if (error) fail(error.message);
      else resolve();
    });
    requests.write(`${JSON.stringify({ id: 1, method: 'Extensions.loadUnpacked', params: { path } })}\0`);
  });
}

/** Starts a browser with the extension, in a profile of its own under `home`. */
export async function launchBrowser(url: string, home: string): Promise<Browser> {
  const built = distPath('chrome');
  if (!existsSync(built)) throw cliFailure('notBuilt', built);
  if (!hasDisplay()) throw cliFailure('noDisplay', built);
  const executable = findBrowser();
  if (!executable) throw cliFailure('noBrowser', built);
  // An unpacked extension's library belongs to its path, so the path must outlast this copy of the package.
  const extension = join(home, 'extension');
  rmSync(extension, { recursive: true, force: true });
  cpSync(built, extension, { recursive: true });
  const flags = [
    `--user-data-dir=${join(home, 'profile')}`,
    '--remote-debugging-pipe',
    '--enable-unsafe-extension-debugging',
    '--no-first-run',
    '--no-default-browser-check',
    '--disable-background-networking',
    // Chromium's sandbox does not start for root.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ];
  const browser = spawn(executable, [...flags, url], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
  });
  const closed = new Promise<void>((resolve) => browser.on('exit', () => resolve()));
  await loadExtension(browser, extension);
  return { closed };
}
