import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';
import { sampleRoutes } from '../../support/sample.ts';
import { serve } from '../../support/server.ts';
import { Taiyaku } from './browser.ts';
import { emptyLibrary } from './stored.ts';

/** Gives each test a new browser and the sample site. A page of the extension that throws fails the test. */
export function freshBrowser(options) {
  const now = {};
  beforeEach(async () => {
    now.site = await serve(sampleRoutes());
    now.taiyaku = await Taiyaku.launch(options);
  });
  afterEach(async () => {
    await now.taiyaku.close();
    now.site.close();
    expect(now.taiyaku.errors).toEqual([]);
  });
  return now;
}

/** Like `freshBrowser`, but one browser serves all the tests, each with an empty library. Permissions remain. */
export function sharedBrowser(options) {
  const now = {};
  beforeAll(async () => {
    now.taiyaku = await Taiyaku.launch(options);
  });
  beforeEach(async () => {
    now.site = await serve(sampleRoutes());
  });
  afterEach(async () => {
    await emptyLibrary(now.taiyaku);
    now.site.close();
    expect(now.taiyaku.errors.splice(0)).toEqual([]);
  });
  afterAll(() => now.taiyaku.close());
  return now;
}

/** A server's address under a host name of its own. */
export const at = (host, server, path) => server.url(path).replace('127.0.0.1', host);

export const withoutHreflang = (html) => html.replace(/<link rel="alternate"[^>]*>/, '');

export const alertIn = (page) => expect.poll(() => page.getByRole('alert').allTextContents().then(String));

export const textOf = (locator) =>
  expect.poll(() => locator.allTextContents().then((texts) => texts.join(' | ')));

/** A copy of the built extension, with some keys of its manifest changed. */
export function extensionWith(change, built = 'dist/chrome') {
  const folder = mkdtempSync(join(tmpdir(), 'taiyaku-copy-'));
  cpSync(built, folder, { recursive: true });
  const manifest = JSON.parse(readFileSync(join(built, 'manifest.json'), 'utf8'));
  writeFileSync(join(folder, 'manifest.json'), JSON.stringify({ ...manifest, ...change(manifest) }));
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}
