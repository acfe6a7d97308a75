// Remakes a trained file in dicts/. Usage: npm run train NAME [-- OPTIONS]
import { readdirSync } from 'node:fs';
import { projectPath } from './paths.ts';

const names = readdirSync(projectPath('src/tools/train')).flatMap(
  (file) => /^(.+)\.ts$/.exec(file)?.[1] ?? [],
);
const [name = ''] = process.argv.splice(2, 1);

if (names.includes(name)) {
  await import(`./train/${name}.ts`);
} else {
  console.error(`Name what to train: ${names.join(', ')}.`);
  process.exitCode = 2;
}
