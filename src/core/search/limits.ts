/** In characters: a long sentence. */
export const LONGEST_QUERY = 500;

/** A query's later words are left out. */
export const MOST_QUERY_WORDS = 32;
