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

/** Seeded, so that training gives the same weights every time. */
export class Chance {
  private state = 1;

  next(): number {
    this.state = (this.state * 48_271) % 2_147_483_647;
    return this.state / 2_147_483_647;
  }

  pick<T>(items: readonly T[]): T {
    return items[Math.floor(this.next() * items.length)] as T;
  }

  shuffled<T>(items: readonly T[]): T[] {
    return items
      .map((item) => ({ item, place: this.next() }))
      .sort((a, b) => a.place - b.place)
      .map(({ item }) => item);
  }
}
