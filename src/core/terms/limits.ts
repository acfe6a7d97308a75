/** In characters. The longest names and titles are well under it; a longer selection is a passage. */
export const LONGEST_TERM = 200;

export const MOST_CANDIDATES = 10;
/** A guess beyond these is shown only on request, and only as another spelling of one word by sound. */
export const MOST_GUESSES = 3;
export const CONTEXTS_PER_PAGE = 30;

/** How much of the library a lookup takes in. It bounds the time, whatever the library's size. */
export interface Depth {
  /** The passages with the term that are counted in. */
  counted: number;
  /** The passages that may be read to find them, since a phrase's words often stand apart. */
  read: number;
  /** The characters of sentence pairs that are analysed. */
  analysed: number;
}

export const FIRST_ANSWER: Depth = { counted: 30, read: 120, analysed: 900 };
export const FULL_ANSWER: Depth = { counted: 2000, read: 12_000, analysed: 9000 };
