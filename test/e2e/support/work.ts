// What a translator does, for the tests of what becomes of it.
import { expect } from 'vitest';
import { downloaded, importFile } from './browser.ts';
import { wholeLibrary } from './stored.ts';

export const press = (page, name) => page.getByRole('button', { name }).first().click();

export async function confirm(panel, text) {
  await panel.locator('.row', { hasText: text }).click();
  await panel.getByRole('button', { name: 'Confirm', exact: true }).click();
  await panel.locator('.row.confirmed', { hasText: text }).waitFor();
}

export const articlesIn = async (page) => (await wholeLibrary(page)).articles;

/** The first two words of each confirmed pair, for each article. */
export const confirmedIn = async (page) =>
  (await articlesIn(page)).map(({ pages, alignment }) =>
    alignment.pairs
      .filter(({ confirmed }) => confirmed)
      .map(({ en }) => pages.en.paragraphs[en[0]].text.split(/,? /).slice(0, 2).join(' ')),
  );

/** Clicks the icon on a page, and waits for the answer to that click. */
export async function clickOn(taiyaku, page) {
  const earlier = await taiyaku.context
    .pages()
    .find((each) => each.url().endsWith('panel/index.html'))
    ?.$('main .titles, main > h2, main .empty');
  const panel = await taiyaku.clickIcon(page);
  await earlier?.waitForElementState('hidden');
  await panel.locator('.titles, main > h2, [role=alert]').first().waitFor();
  await expect.poll(() => panel.locator('main > .waiting').count()).toBe(0);
  return panel;
}

export const visit = async (taiyaku, url) => clickOn(taiyaku, await taiyaku.open(url));

export function change(site, path, from, to) {
  expect(site.routes[path]).toMatch(from);
  site.routes[path] = site.routes[path].replace(from, to);
}

/** A page as a visitor without cookies may get it: its first paragraphs, and an offer. */
export const teaserOf = (html, offer = 'Subscribe to read the rest of this article.') =>
  html.replace(/(<\/h1>(?:.*?<\/p>){3}).*<\/main>/s, `$1<p>${offer}</p></main>`);

export async function backUp(taiyaku) {
  const page = await taiyaku.library('exchange');
  const backup = await downloaded(page, () => press(page, 'Save a backup'));
  await page.close();
  return backup;
}

/** Gives the summary. */
export async function restore(taiyaku, backup) {
  const page = await taiyaku.library('exchange');
  await importFile(page, 'backup.jsonl', backup);
  const summary = await page.locator('.notice').innerText();
  await page.close();
  return summary.replace(/\n+/g, ' | ');
}
