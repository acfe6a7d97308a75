const CLEAR_LINE = '\r\x1b[K';

/** Shows what is being waited for on one line of a terminal, and nothing in a pipe. */
export function showProgress(text: string): void {
  if (process.stderr.isTTY)
    process.stderr.write(CLEAR_LINE + text.slice(0, (process.stderr.columns || 80) - 1));
}

export const clearProgress = (): void => showProgress('');
