import { readFileSync } from 'node:fs';

/** The rows of a tab-separated file of labels. A line that begins with # says where they came from. */
export const readLabels = (file: URL | string): string[][] =>
  readFileSync(file, 'utf8')
    .split('\n')
    .filter((line) => line && !line.startsWith('#'))
    .map((line) => line.split('\t'));
