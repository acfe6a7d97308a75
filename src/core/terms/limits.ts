/** In characters. The longest names and titles are well under it; a longer selection is a passage. */
export const LONGEST_TERM = 200;
