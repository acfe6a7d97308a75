import { readFileSync } from 'node:fs';

/** A term and the pages that mention it. With no answers, the miner should abstain. */
export interface MiningCase {
  term: string;
  answers: string[];
  texts: string[];
  kind: string;
}

export function readCases(path: string): MiningCase[] {
  return readFileSync(path, 'utf8')
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}
