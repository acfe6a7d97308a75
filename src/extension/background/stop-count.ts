import type { JobContext, LongWork } from '../../core/jobs/job.ts';
import { saveStops } from '../storage/collection.ts';

/**
 * A context that counts a stop of the worker before each request and each piece of long work, and takes it back
 * after. So a stop is held against a page only if it came in the middle of one, and not in a pause between them.
 */
export function countingStops(context: JobContext, stops: number): JobContext {
  let running = 0;
  const counted =
    <Args extends unknown[], Result>(work: (...args: Args) => Promise<Result>) =>
    async (...args: Args): Promise<Result> => {
      try {
        if (running++ === 0) await saveStops(stops + 1);
        return await work(...args);
      } finally {
        if (--running === 0) await saveStops(stops);
      }
    };
  const { fetch: send, longWork: work } = context;
  const longWork: LongWork | undefined = work && {
    parseHtml: counted(work.parseHtml),
    parseBytes: counted(work.parseBytes),
    align: counted(work.align),
  };
  return { ...context, fetch: counted(send), longWork };
}
