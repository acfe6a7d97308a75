import { serve } from './server.ts';

const ARTICLES = [
  {
    title: '月の庭 (映画)',
    english: 'Moon Garden (film)',
    text: '『月の庭』（原題: Moon Garden）は、架空の映画。',
  },
  { title: '潮だまり', english: 'Tide pool', text: '潮だまりは、引き潮のときに岩場に残る水たまり。' },
];

const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');

/** One page of a list, with the `continue` that leads to the next. */
function paged(items, query, positionName, limit) {
  const from = Number(query.get(positionName) ?? 0);
  const next = from + limit < items.length && { continue: { [positionName]: from + limit, continue: '-||' } };
  return { page: items.slice(from, from + limit), rest: next || { batchcomplete: true } };
}

function search(articles, query) {
  const phrase = query.get('srsearch').replaceAll('"', '');
  const found = articles.filter(({ text }) => text.toLowerCase().includes(phrase.toLowerCase()));
  const { page, rest } = paged(found, query, 'sroffset', Number(query.get('srlimit') ?? 10));
  const results = page.map(({ title, text }) => ({
    ns: 0,
    title,
    snippet: escaped(text).replace(phrase, (match) =>
      match.replace(/\S+/g, '<span class="searchmatch">$&</span>'),
    ),
  }));
  return { ...rest, query: { searchinfo: { totalhits: found.length }, search: results } };
}

function langbacklinks(articles, query) {
  const found = articles.filter(
    ({ english }) => query.get('lbllang') === 'en' && english === query.get('lbltitle'),
  );
  const { page, rest } = paged(found, query, 'lblcontinue', 10);
  return { ...rest, query: { langbacklinks: page.map(({ title, ns = 0 }) => ({ ns, title })) } };
}

// Every page is listed each time, but only some with their links: the limit is on links over all pages.
function langlinks(articles, query) {
  const titles = query.get('titles').split('|');
  if (titles.length > 50) return { error: { code: 'toomanyvalues', info: 'The limit is 50.' } };
  const asked = articles.filter(({ title }) => titles.includes(title));
  const { page, rest } = paged(
    asked.filter(({ english }) => english),
    query,
    'llcontinue',
    10,
  );
  const pages = asked.map((article) => ({
    ns: 0,
    title: article.title,
    ...(page.includes(article) && { langlinks: [{ lang: 'en', title: article.english }] }),
  }));
  return { ...rest, query: { pages } };
}

/**
 * The part of the MediaWiki API that mining uses, on loopback, over articles of `{title, english, text}`.
 * Handlers pushed to `faults` answer the next requests in its place. `headers` holds each request's.
 */
export async function serveWikipedia(articles = ARTICLES) {
  const faults = [];
  const headers = [];
  const server = await serve({
    '/w/api.php': (request, response) => {
      headers.push(request.headers);
      if (faults.length) return faults.shift()(request, response);
      const query = new URL(request.url, server.origin).searchParams;
      const cors = {
        'access-control-allow-origin': query.get('origin'),
        'access-control-allow-headers': 'api-user-agent',
      };
      if (request.method === 'OPTIONS') return response.writeHead(200, cors).end();
      const module = { search, langbacklinks, langlinks }[query.get('list') ?? query.get('prop')];
      const isUnderstood = module && query.get('action') === 'query' && query.get('formatversion') === '2';
      const reply = isUnderstood
        ? module(articles, query)
        : { error: { code: 'badvalue', info: 'Unrecognized value.' } };
      response
        .writeHead(200, { ...cors, 'content-type': 'application/json; charset=utf-8' })
        .end(JSON.stringify(reply));
    },
  });
  return { ...server, endpoint: server.url('/w/api.php'), faults, headers };
}
