import type nlp from 'compromise/two';

/** The library, started on first use. */
export function compromise(): typeof nlp;
