// Runs each NAME.bench.ts in a process of its own, so that none warms or crowds another.
// Usage: npm run bench [NAME…]
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';

const all = readdirSync('test/bench').flatMap((file) => /^(.+)\.bench\.ts$/.exec(file)?.[1] ?? []);
const chosen = process.argv.slice(2);

for (const name of chosen.length ? chosen : all) {
  console.log(`\n${name}`);
  const args = ['--expose-gc', '--import', 'tsx', `test/bench/${name}.bench.ts`];
  if (spawnSync(process.execPath, args, { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}
