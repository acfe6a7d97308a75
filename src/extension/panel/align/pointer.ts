import { signal } from '@preact/signals';
import type { Row } from './rows.ts';

/** The sentence that is being pointed at, which is marked in both languages. */
export const pointed = signal<{ row: string; sentence: number } | undefined>(undefined);

export function pointAtNextSentence({ key, pair }: Row, step: number): void {
  const count = pair?.sentences.length ?? 0;
  const from = pointed.value?.row === key ? pointed.value.sentence : Math.min(0, -step);
  if (count) pointed.value = { row: key, sentence: (from + step + count) % count };
}
