import { seededRandom, shuffled } from '../model/sampling.ts';

/** Seeded chance, so that training gives the same weights every time. */
export class Chance {
  readonly next: () => number;

  constructor(seed = 0) {
    this.next = seededRandom(20_090_302 + seed);
  }

  happens(probability: number): boolean {
    return this.next() < probability;
  }

  below(limit: number): number {
    return Math.floor(this.next() * limit);
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)] as T;
  }

  shuffled<T>(items: T[]): T[] {
    return shuffled(items, this.next);
  }
}
