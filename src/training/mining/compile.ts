import { readTable } from '../tables.ts';

export function compile(): Uint8Array {
  const weights = readTable('mining').map(([feature, weight]) => [feature, Number(weight)]);
  return new TextEncoder().encode(JSON.stringify(weights));
}
