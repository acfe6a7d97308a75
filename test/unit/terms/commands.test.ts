import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { taiyaku } from '../../support/cli.ts';

const folder = mkdtempSync(join(tmpdir(), 'terms-'));
afterAll(() => rmSync(folder, { recursive: true }));

const memory = join(folder, 'memory.tsv');
const ROWS = [
  ['The tide gauge is on the pier.', '検潮儀は桟橋にある。'],
  ['A storm broke the tide gauge.', '嵐で検潮儀が壊れた。'],
  ['We bought a tide gauge with the money.', 'その金で検潮儀を買った。'],
  ['The tide is high in the morning.', '朝は潮が高い。'],
  ['The pier is long.', '桟橋は長い。'],
  ['A boat left the pier.', '船が桟橋を離れた。'],
];
writeFileSync(memory, ROWS.map((row) => ['harbour', ...row].join('\t')).join('\n'));

test('lookup prints each candidate with its grounds and marked contexts', async () => {
  const { stdout } = await taiyaku('lookup', 'tide gauges', '--memory', memory);
  expect(stdout).toMatch(/1\. 検潮儀 {2}×3 {2}\(seen in the library/);
  expect(stdout).toMatch(/【tide gauge】.*\n.*【検潮儀】/);
});

test('lookup calls a guess a guess', async () => {
  expect((await taiyaku('lookup', 'ビーコンキーパー')).stdout).toContain('1. beacon keeper  (a guess: ');
});

test('terms drafts a glossary of words and compounds', async () => {
  const { stdout } = await taiyaku('terms', '--memory', memory);
  expect(stdout.trim().split('\n').toSorted()).toEqual([
    'pier\t桟橋\tDice 1.00, ×3',
    'tide\t潮\tDice 1.00, ×4',
    'tide gauge\t検潮儀\tDice 1.00, ×3',
  ]);
});

test('terms says that it needs a memory', async () => {
  expect(await taiyaku('terms')).toMatchObject({ code: 2, stderr: expect.stringContaining('--memory FILE') });
});
