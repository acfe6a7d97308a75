// A debugger keeps Chrome from stopping a worker that does not answer. Playwright attaches one, and Puppeteer does not.
import { resolve } from 'node:path';
import { chromium } from 'playwright-core';
import puppeteer from 'puppeteer-core';
import { findBrowser } from '../../../src/cli/browser-path.ts';
import { serve } from '../../support/server.ts';
import { generatedPairs, htmlOf } from '../../unit/align/generated.ts';
import { LOOPBACK_ONLY, until } from './browser.ts';
import { askWorker } from './stored.ts';

/** The extension with no debugger on its worker, and a site with one pair of `count` paragraphs a side. */
export async function launchUnwatched(count) {
  const pairs = generatedPairs(count);
  const pageOf = (side) => `<meta charset="utf-8">${htmlOf(pairs.map((pair) => pair[side]))}`;
  const site = await serve({ '/en/book.html': pageOf('en'), '/ja/book.html': pageOf('ja') });
  const browser = await puppeteer.launch({
    executablePath: findBrowser() ?? chromium.executablePath(),
    args: ['--no-sandbox', '--lang=en', LOOPBACK_ONLY],
    pipe: true,
    enableExtensions: true,
    protocolTimeout: 600_000,
  });
  const id = await browser.installExtension(resolve('dist/chrome'));
  const cdp = await browser.target().createCDPSession();
  const targets = async () => (await cdp.send('Target.getTargets', { filter: [{}] })).targetInfos;
  const pageAt = async (end) =>
    (await browser.waitForTarget((target) => target.url().endsWith(end))).asPage();
  const library = await pageAt('library/index.html');
  await library.waitForSelector('.welcome');
  await library.evaluate('globalThis.__name = (named) => named');
  await askWorker(library, { type: 'alignSample' });
  const tab = await browser.newPage();
  await tab.goto(site.url('/ja/book.html'));
  return {
    library,
    targets,
    /** Gives the panel once the long work has begun. */
    async startAligning() {
      const { targetId } = (await targets()).find(({ type, url }) => type === 'tab' && url === tab.url());
      await cdp.send('Extensions.triggerAction', { id, targetId });
      const panel = await pageAt('panel/index.html');
      await until(
        () => panel.evaluate(() => document.body?.textContent.includes('Aligning paragraphs')),
        'the stage',
      );
      return panel;
    },
    threads: () =>
      library.evaluate(
        async () => (await navigator.locks.query()).held.filter(({ name }) => name.endsWith('lives')).length,
      ),
    async close() {
      await browser.close();
      site.close();
    },
  };
}
