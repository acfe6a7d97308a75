import { DomUtils, parseDocument } from 'htmlparser2';
import type { PassageSource } from '../memory/memory.ts';
import { siteOf } from '../page/site.ts';
import type { Candidate } from '../terms/lookup-result.ts';
import { lettersOf } from '../terms/mining/mentions.ts';
import { sightInTexts } from '../terms/mining/mine.ts';
import { candidatesOf, type Sighting } from '../terms/mining/sightings.ts';
import { termOfSelection } from '../terms/query.ts';
import { JAPANESE_LETTER } from '../text/language.ts';
import type { Connection } from './download.ts';
import type { JobContext } from './job.ts';
import { queryWiki } from './wikipedia-api.ts';

const WIKIPEDIA_API = 'https://ja.wikipedia.org/w/api.php';

const RESULTS_PER_PAGE = 20;
// An editor linked the two articles, which outweighs a few passing mentions.
const VOTES_OF_LINK = 3;

/** Moon Garden (film) is Moon Garden. */
const withoutQualifier = (title: string): string => title.replace(/ \([^()]*\)$/, '');

function sourceOfTitle(title: string, endpoint: string): PassageSource {
  const url = new URL(`/wiki/${encodeURIComponent(title.replaceAll(' ', '_'))}`, endpoint).href;
  return { article: url, title, site: siteOf(url), urls: { en: '', ja: url } };
}

/** The Japanese articles whose English twin is named by the term, among `titles` or anywhere. */
async function linkedTitles(
  term: string,
  titles: string[],
  endpoint: string,
  connection: Connection,
): Promise<Set<string>> {
  const asTitle = term.charAt(0).toUpperCase() + term.slice(1);
  const backlinks = await queryWiki(
    endpoint,
    { list: 'langbacklinks', lbllang: 'en', lbltitle: asTitle },
    connection,
  );
  const links = titles.length
    ? await queryWiki(
        endpoint,
        { prop: 'langlinks', lllang: 'en', lllimit: 'max', titles: titles.join('|') },
        connection,
      )
    : [];
  const namesTerm = ({ title }: { title: string }): boolean =>
    lettersOf(withoutQualifier(title)) === lettersOf(term);
  const articles = [
    ...backlinks.flatMap(({ langbacklinks }) => langbacklinks).filter(({ ns }) => ns === 0),
    ...links.flatMap(({ pages }) => pages).filter(({ langlinks }) => langlinks.some(namesTerm)),
  ];
  return new Set(
    articles.map(({ title }) => title).filter((title) => JAPANESE_LETTER.test(withoutQualifier(title))),
  );
}

function sightingOfLink(term: string, source: PassageSource): Sighting {
  const text = `${source.title} — ${term}`;
  const translation = { start: 0, end: withoutQualifier(source.title).length };
  const mention = { start: text.length - term.length, end: text.length };
  return { text, source, mention, translation, probability: VOTES_OF_LINK };
}

/** Sends an English term to Japanese Wikipedia, and mines its search results and language links. */
export async function mineWikipedia(
  selection: string,
  context: Pick<JobContext, 'assets' | 'fetch' | 'signal'>,
  endpoint: string = WIKIPEDIA_API,
): Promise<Candidate[]> {
  const { text: term, language } = termOfSelection(selection);
  if (language !== 'en') return [];
  // In quotes, the term's own words are never read as search operators.
  const srsearch = `"${term.replace(/["\\]/g, ' ')}"`;
  const parameters = { list: 'search', srsearch, srprop: 'snippet', srlimit: String(RESULTS_PER_PAGE) };
  const results = (await queryWiki(endpoint, parameters, context)).flatMap(({ search }) => search);
  const titles = results.slice(0, RESULTS_PER_PAGE).map(({ title }) => title);
  const linked = await linkedTitles(term, titles, endpoint, context);
  const snippets = results.map(({ title, snippet }) => ({
    text: DomUtils.textContent(parseDocument(snippet)),
    source: sourceOfTitle(title, endpoint),
  }));
  return candidatesOf([
    ...[...linked].map((title) => sightingOfLink(term, sourceOfTitle(title, endpoint))),
    ...(await sightInTexts(term, snippets, context.assets)),
  ]);
}
