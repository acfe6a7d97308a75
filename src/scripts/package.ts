// Zips the built extensions for the stores.
import { readFileSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { zipSync } from 'fflate';
import project from '../../package.json' with { type: 'json' };
import { filesUnder, projectPath } from './paths.ts';

const MOST_MEGABYTES = 42;
const NAMES = { chrome: 'chrome-edge', firefox: 'firefox' };

for (const [target, name] of Object.entries(NAMES)) {
  const folder = projectPath(`dist/${target}`);
  const files = filesUnder(folder).map((path) => [
    relative(folder, path).replaceAll('\\', '/'),
    readFileSync(path),
  ]);
  const zip = zipSync(Object.fromEntries(files), { level: 9 });
  const path = `dist/taiyaku-${project.version}-${name}.zip`;
  const megabytes = zip.length / 1e6;
  if (megabytes >= MOST_MEGABYTES)
    throw new Error(`${path} would be ${megabytes} MB, over ${MOST_MEGABYTES} MB.`);
  writeFileSync(projectPath(path), zip);
  console.log(`${path}  ${megabytes.toFixed(1)} MB`);
}
