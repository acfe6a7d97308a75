// Remakes a trained file in dicts/. Usage: npm run train NAME [-- OPTIONS]
import { foldersWith } from './folders.ts';

const names = foldersWith('train.ts');
const [name = ''] = process.argv.splice(2, 1);

if (names.includes(name)) {
  await import(`./${name}/train.ts`);
} else {
  console.error(`Name what to train: ${names.join(', ')}.`);
  process.exitCode = 2;
}
