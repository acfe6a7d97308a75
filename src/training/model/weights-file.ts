import { readFileSync, writeFileSync } from 'node:fs';
import { projectPath } from '../../scripts/paths.ts';

const pathOf = (name: string): string => projectPath(`dicts/${name}.json`);

/** Writes dicts/NAME.json, with each list of numbers on one line. */
export function writeWeights(name: string, weights: object): void {
  const text = JSON.stringify(weights, null, 1).replace(/\[[^[\]"]*\]/g, (list) => list.replace(/\s/g, ''));
  writeFileSync(pathOf(name), `${text}\n`);
}

export const readWeights = <T>(name: string): T => JSON.parse(readFileSync(pathOf(name), 'utf8'));
