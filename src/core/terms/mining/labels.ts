import type { Chain } from './crf.ts';

/** What a morpheme is to a translation. Each role has features of its own. */
export const ROLES = ['inside', 'first', 'last'] as const;
export type Role = (typeof ROLES)[number];

export const [BEFORE, BEGIN, MIDDLE, END, SINGLE, AFTER] = [0, 1, 2, 3, 4, 5];

/** Outside has two labels, so that a chain holds one translation or none. */
export const LABELS: { roles: Role[]; next: number[] }[] = [
  { roles: [], next: [BEFORE, BEGIN, SINGLE] },
  { roles: ['inside', 'first'], next: [MIDDLE, END] },
  { roles: ['inside'], next: [MIDDLE, END] },
  { roles: ['inside', 'last'], next: [AFTER] },
  { roles: ['inside', 'first', 'last'], next: [AFTER] },
  { roles: [], next: [AFTER] },
];

export const transitionFeature = (from: number, to: number): string => `step ${from} ${to}`;

/** The labels of a translation that is `length` morphemes long. */
export const labelsOfSpan = (length: number): number[] =>
  length === 1 ? [SINGLE] : [BEGIN, ...Array<number>(length - 2).fill(MIDDLE), END];

/** The chain for morphemes that have a score in each role, or none where they cannot be in a translation. */
export function chainOf(
  scores: (Record<Role, number> | undefined)[],
  weightOf: (feature: string) => number,
): Chain {
  const emissions = scores.map((score, at) =>
    LABELS.map(({ roles }, label) => {
      if (at === 0 && label !== BEFORE) return -Infinity;
      return roles.reduce((sum, role) => sum + (score?.[role] ?? -Infinity), 0);
    }),
  );
  const transitions = LABELS.map(({ next }, from) =>
    LABELS.map((_, to) => (next.includes(to) ? weightOf(transitionFeature(from, to)) : -Infinity)),
  );
  return { emissions, transitions };
}
