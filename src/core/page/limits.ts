// Each is several times what a long chapter of a manual needs. Past one, the page is refused.

/** Bytes of a file or a response, and characters of a live page. */
export const MOST_PAGE_BYTES = 20_000_000;
export const MOST_NESTING_DEPTH = 4_000;
export const MOST_PARAGRAPHS = 20_000;
export const MOST_PARAGRAPH_CHARACTERS = 100_000;

/** Pages of one article, and frames of one page, that are read. The rest are passed over. */
export const MOST_PARTS = 30;
export const MOST_FRAMES = 6;

/** Milliseconds for a whole download, redirects apart. */
export const PAGE_TIMEOUT = 30_000;
export const MOST_REDIRECTS = 10;

/** Siblings are a help, not a need, so they get less. Asari et al., 3.1, take 12. */
export const MOST_SIBLINGS = 12;
export const MOST_SIBLING_BYTES = 3_000_000;
export const SIBLING_TIMEOUT = 5_000;
