/** What a first click loads. Chrome reads a packaged file four times as slowly as one in the extension's own storage. */
export const COPIED_FILES = ['kuromoji.bin', 'words.bin', 'word-pairs.bin'];

/** Written by the build. */
export const DIGESTS_FILE = 'data/digests.json';
export type Digests = Record<string, { digest: string; size: number }>;
