// Compiles dicts/ to dist/data/: each compile/NAME.ts makes NAME.bin. Usage: npm run data [NAME…]
import { mkdirSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { projectPath } from './paths.ts';

interface Compiler {
  compile(): Uint8Array | Promise<Uint8Array>;
}

const all = readdirSync(projectPath('src/tools/compile')).map((file) => basename(file, '.ts'));
const chosen = process.argv.slice(2);

mkdirSync(projectPath('dist/data'), { recursive: true });
for (const name of chosen.length ? chosen : all) {
  const compiler: Compiler = await import(`./compile/${name}.ts`);
  const bytes = await compiler.compile();
  const path = projectPath(`dist/data/${name}.bin`);
  // An interrupted build must not leave half a file.
  writeFileSync(`${path}.part`, bytes);
  renameSync(`${path}.part`, path);
  console.log(`dist/data/${name}.bin  ${(bytes.length / 1e6).toFixed(1)} MB`);
}
