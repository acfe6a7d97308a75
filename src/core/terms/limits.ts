/** In characters. The longest names and titles are well under it; a longer selection is a passage. */
export const LONGEST_TERM = 200;

/** The passages that one lookup counts in, and those of them that it analyses. They bound its time. */
export const MOST_READ = 30;
export const MOST_ANALYSED = 6;
