import { execFile } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { chromium } from 'playwright-core';
import { afterAll, expect, test } from 'vitest';
import { findBrowser } from '../../src/cli/browser-path.ts';
import { sampleRoutes } from '../support/sample.ts';
import { serve } from '../support/server.ts';
import { LOOPBACK_ONLY, until } from './support/browser.ts';

const run = promisify(execFile);
const scratch = mkdtempSync(join(tmpdir(), 'taiyaku-install-'));
const site = await serve(sampleRoutes());
// The test may itself be run by npm, whose settings must not reach the installs.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(?:config_(?:local_)?prefix|package)|^NODE_ENV$/.test(name),
  ),
);

afterAll(() => {
  site.close();
  rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
});

const SOURCES = {
  async 'npm pack'() {
    await run('npm', ['pack', '--ignore-scripts', '--pack-destination', scratch], { env });
    return join(
      scratch,
      readdirSync(scratch).find((file) => file.endsWith('.tgz')),
    );
  },
  'a git URL': () => `git+${pathToFileURL(resolve('.'))}`,
};

/** Stands in for a display: the real browser, headless, with a port to look in by. */
function headlessBrowser(folder) {
  const path = join(folder, 'browser');
  const executable = findBrowser() ?? chromium.executablePath();
  writeFileSync(
    path,
    `#!/bin/sh\necho $$ > "${folder}/pid"\nexec "${executable}" --headless --remote-debugging-port=0 "${LOOPBACK_ONLY}" "$@"\n`,
    { mode: 0o755 },
  );
  return path;
}

test.skipIf(process.platform === 'win32').each(Object.keys(SOURCES))(
  'installed from %s, the command aligns and opens a browser',
  { timeout: 900_000 },
  async (name) => {
    const cwd = join(scratch, name.replaceAll(' ', '-'));
    mkdirSync(cwd);
    await run('npm', ['install', '--global', '--prefix', cwd, await SOURCES[name]()], { cwd, env });
    const taiyaku = join(cwd, 'bin/taiyaku');
    const { stdout } = await run(
      taiyaku,
      ['align', '--json', site.url('/en/ferry.html'), site.url('/ja/ferry.html')],
      { cwd },
    );
    expect(JSON.parse(stdout).pairs[0]).toMatchObject({
      en: ['The island ferry goes electric'],
      ja: ['島のフェリーが電動に'],
    });

    const opening = run(taiyaku, ['open', site.url('/ja/ferry.html'), '--home', cwd], {
      env: { ...env, DISPLAY: env.DISPLAY ?? ':0', TAIYAKU_BROWSER: headlessBrowser(cwd) },
    });
    const portFile = join(cwd, 'profile/DevToolsActivePort');
    const port = await until(
      () => existsSync(portFile) && readFileSync(portFile, 'utf8').split('\n')[0],
      'the browser',
    );
    const urls = async () =>
      (await (await fetch(`http://127.0.0.1:${port}/json/list`)).json()).map(({ url }) => url);
    await expect
      .poll(urls)
      .toEqual(
        expect.arrayContaining([site.url('/ja/ferry.html'), expect.stringMatching(/^chrome-extension:/)]),
      );
    process.kill(Number(readFileSync(join(cwd, 'pid'), 'utf8')));
    expect((await opening).stdout).toContain('Click the Taiyaku icon');
  },
);
