import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { taiyaku } from '../../support/cli.ts';
import { serve } from '../../support/server.ts';
import { htmlOf } from '../align/generated.ts';
import { EN, JA, UNRELATED_JA } from '../align/story.ts';

const server = await serve({
  '/ja/': '<p>記事の一覧です。<a href="hill.html">丘</a>',
  '/en/hill.html': htmlOf([`${EN[0]} ${EN[1]}`, ...EN.slice(2)]),
  '/ja/hill.html': htmlOf([JA[0] + JA[1], ...JA.slice(2)]),
});
const folder = mkdtempSync(join(tmpdir(), 'taiyaku-'));
const [english, japanese] = [server.url('/en/hill.html'), server.url('/ja/hill.html')];
afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

function file(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

test('pages that seem unrelated are aligned with --anyway, as the refusal says', async () => {
  const pages = [file('hill.txt', EN.join('\n')), file('other.txt', UNRELATED_JA.join('\n'))];
  expect((await taiyaku('align', ...pages)).stderr).toMatch(/do not seem to translate.*--anyway/);
  const { stdout, code } = await taiyaku('align', ...pages, '--anyway');
  expect([code, stdout]).toEqual([0, expect.stringMatching(/English: \d+ unmatched/)]);
});

test('aligns files, single pages and addresses from a list, past a failure', async () => {
  const rows = [
    [file('ja.txt', JA.join('\n')), file('en.txt', EN.join('\n'))],
    [english, server.url('/gone')],
    [japanese],
  ];
  const { stdout, code } = await taiyaku(
    'align',
    '--json',
    '--sentences',
    '--list',
    file('list', rows.map((row) => row.join('\t')).join('\n')),
  );
  const [files, failed, alone] = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const sentences = EN.map((text, at) => ({ en: [text], ja: [JA[at]] }));
  expect(files.pairs).toMatchObject(sentences);
  expect(failed.error).toContain('404');
  expect(alone).toMatchObject({ en: english, pairs: sentences });
  expect(code).toBe(1);
});

test('prints pairs to read, or a file', async () => {
  expect((await taiyaku('align', english, japanese, '--model', 'paper')).stdout).toContain(
    `  ${EN[2]}\n  ${JA[2]}\n`,
  );
  expect((await taiyaku('align', english, japanese, '--format', 'tsv', '--source', 'ja')).stdout).toContain(
    `${JA[2]}\t${EN[2]}`,
  );
});

test('finds the counterpart', async () => {
  expect((await taiyaku('find', japanese)).stdout).toBe(`${english}  (address)\n`);
});

test('collects a site into TMX', async () => {
  const output = join(folder, 'site.tmx');
  const { stdout } = await taiyaku('collect', server.url('/ja/'), '--delay', '0', '--output', output);
  expect(stdout).toBe('1 aligned, 0 skipped.\n');
  expect(readFileSync(output, 'utf8').match(/<tu[ >]/g)).toHaveLength(11);
});
