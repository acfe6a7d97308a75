import { formatFailure } from './failures.ts';

/** TMX, TBX, dictionaries and backups are streamed. The whole of Eijiro is about 200 MB. */
export const MOST_STREAMED_MEGABYTES = 2000;
/** A table is read whole, to find its separator and columns. */
export const MOST_TABLE_MEGABYTES = 100;
/** Every lookup reads the whole glossary. */
export const MOST_IMPORTED_TERMS = 100_000;
/** A line of a backup holds a whole article. */
export const MOST_LINE_CHARACTERS = 100_000_000;

export function checkSize(file: File, megabytes: number): void {
  if (file.size > megabytes * 1e6) throw formatFailure('fileTooLarge', file.name, megabytes);
}
