import { stemmer } from 'stemmer';
import { cached } from './cached.ts';

/** The Porter stem of a plain English word. It needs no data files, so the index is built on it. */
export const stem: (plain: string) => string = cached(30_000, stemmer);
