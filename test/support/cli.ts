import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** Runs the command from its source, and gives its output and exit code. */
export async function taiyaku(...args) {
  const run = promisify(execFile)(process.execPath, ['--import', 'tsx', 'src/cli/main.ts', ...args]);
  const { stdout, stderr, code = 0 } = await run.catch((failed) => failed);
  return { stdout, stderr, code };
}
