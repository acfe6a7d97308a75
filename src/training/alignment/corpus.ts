import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { terminalContext } from '../../cli/job-context.ts';
import type { JobContext } from '../../core/jobs/job.ts';
import { readDocument } from '../../core/jobs/read-page.ts';
import { compareWithSiblings } from '../../core/jobs/read-siblings.ts';
import { plainPage } from '../../core/page/page.ts';
import { bothSides, type Sides } from '../../core/text/language.ts';
import { readRecords } from '../benchmark-terms.ts';
import { type Example, NO_NEUTRALS } from './example.ts';

type PageRecord = Sides<string> & Pick<Example, 'id' | 'set' | 'beads'> & { neutral?: Sides<string[]> };
type SentenceRecord = Sides<string[]> & { id: string; beads: [number[], number[]][] };

const addressOf = (page: string): string => `https://${page.replace('/', '.example/')}`;

/** Serves the corpus's sites from disk, so that siblings are chosen as they are on the web. */
function corpusContext(corpus: string): JobContext {
  const read = async (url: string): Promise<Response> => {
    const { hostname, pathname } = new URL(url);
    const path = join(
      corpus,
      'sites',
      hostname.replace(/\.example$/, ''),
      decodeURI(pathname).replace(/\/$/, '/index.html'),
    );
    return existsSync(path) && statSync(path).isFile()
      ? new Response(readFileSync(path))
      : new Response('', { status: 404 });
  };
  return { ...terminalContext(), fetch: read, onStage: () => {} };
}

/** Each page pair twice: with its siblings, and as `SET.alone` without them. */
export async function pageExamples(corpus: string): Promise<Example[]> {
  const context = corpusContext(corpus);
  const examples: Example[] = [];
  for (const record of ['manuals', 'wild', 'blogs', 'modern', 'prose'].flatMap((set) =>
    readRecords<PageRecord>(corpus, `pairs/${set}`),
  )) {
    const { id, set, beads, neutral = NO_NEUTRALS } = record;
    const urls = bothSides((side) =>
      addressOf(set === 'modern' ? record[side].replace(/index\.html$/, '') : record[side]),
    );
    const [en, ja] = [
      await readDocument({ url: urls.en }, context),
      await readDocument({ url: urls.ja }, context),
    ];
    const pages = {
      en: await compareWithSiblings(en, urls.ja, context),
      ja: await compareWithSiblings(ja, urls.en, context),
    };
    const example = { id, set, site: id.replace(/\/.*/, ''), pages, beads, neutral };
    examples.push(example, { ...example, set: `${set}.alone`, pages: { en: en.page, ja: ja.page } });
  }
  return examples;
}

export function sentenceExamples(corpus: string): Example[] {
  return readRecords<SentenceRecord>(corpus, 'sentences').map((record) => ({
    id: record.id,
    set: 'sentences',
    site: record.id.replace(/[.\d]+$/, ''),
    pages: bothSides((side) => plainPage('', '', record[side])),
    beads: record.beads.map(([en, ja]) => ({
      en: en.map((at) => record.en[at] ?? ''),
      ja: ja.map((at) => record.ja[at] ?? ''),
    })),
    neutral: NO_NEUTRALS,
  }));
}
