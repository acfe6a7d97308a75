// Compiles dicts/ to dist/data/: each NAME/compile.ts makes NAME.bin. Usage: npm run data [NAME…]
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { filesUnder, projectPath } from '../scripts/paths.ts';
import { foldersWith } from './folders.ts';

interface Compiler {
  compile(): Uint8Array | Promise<Uint8Array>;
}

const INPUT_FOLDERS = ['dicts', 'src/core', 'src/training'];
const STAMP = projectPath('dist/data.stamp');

async function compile(name: string): Promise<void> {
  const compiler: Compiler = await import(`./${name}/compile.ts`);
  const bytes = await compiler.compile();
  const path = projectPath(`dist/data/${name}.bin`);
  // An interrupted build must not leave half a file.
  writeFileSync(`${path}.part`, bytes);
  renameSync(`${path}.part`, path);
  console.log(`dist/data/${name}.bin  ${(bytes.length / 1e6).toFixed(1)} MB`);
}

function inputsDigest(): string {
  const files = [
    ...INPUT_FOLDERS.flatMap((folder) => filesUnder(projectPath(folder))),
    projectPath('package.json'),
  ];
  return files.reduce((hash, file) => hash.update(readFileSync(file)), createHash('sha256')).digest('hex');
}

/** Skips the work when nothing that it reads has changed. */
async function compileAll(): Promise<void> {
  const names = foldersWith('compile.ts');
  const digest = inputsDigest();
  const isWhole = [STAMP, ...names.map((name) => projectPath(`dist/data/${name}.bin`))].every(existsSync);
  if (isWhole && readFileSync(STAMP, 'utf8') === digest) return;
  for (const name of names) await compile(name);
  writeFileSync(STAMP, digest);
}

mkdirSync(projectPath('dist/data'), { recursive: true });
const chosen = process.argv.slice(2);
if (chosen.length) rmSync(STAMP, { force: true });
else await compileAll();
for (const name of chosen) await compile(name);
