import { existsSync, readdirSync } from 'node:fs';
import { projectPath } from '../scripts/paths.ts';

/** The names of the folders of src/training that hold `file`. */
export const foldersWith = (file: string): string[] =>
  readdirSync(projectPath('src/training')).filter((name) =>
    existsSync(projectPath(`src/training/${name}/${file}`)),
  );
