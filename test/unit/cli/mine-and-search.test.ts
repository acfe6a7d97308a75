import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { taiyaku } from '../../support/cli.ts';

const folder = mkdtempSync(join(tmpdir(), 'taiyaku-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

test('mine reads a table on a page', async () => {
  const page = file(
    'films.html',
    '<table><tr><td>The Red Bridge<td>赤い橋<tr><td>Letters in Snow<td>雪の手紙<tr><td>A Quiet Town<td>静かな町</table>',
  );
  const { stdout } = await taiyaku('mine', 'Letters in Snow', page, '--json');
  expect(JSON.parse(stdout).candidates[0].text).toBe('雪の手紙');
});

test('mine refuses a Japanese term', async () => {
  expect((await taiyaku('mine', '月の庭', file('diary.txt', '月の庭'))).stderr).toContain(
    'starts from an English term',
  );
});

test("search names the memory's documents, and shows the translation", async () => {
  const memory = file('coast.tsv', 'tower\tThe lighthouse is white.\t\nboats\tThe boats came home.\t\n');
  const { stdout } = await taiyaku('search', '灯台', '--memory', memory, '--json');
  expect(JSON.parse(stdout).results.map(({ document }) => document)).toEqual(['tower']);
  expect((await taiyaku('search', '灯台', '--memory', memory)).stdout).toContain('灯台 → lighthouse');
});

test('search asks for a memory', async () => {
  expect(await taiyaku('search', '灯台')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--memory FILE'),
  });
});
