import { expect, test } from 'vitest';
import { alignPages } from '../../../src/core/jobs/align-pages.ts';
import { htmlOf } from '../align/generated.ts';
import { diagonal, EN, JA, pairsOf, UNRELATED_JA } from '../align/story.ts';
import { busy, mockWeb, redirect } from './mock-web.ts';

const NOTICE = {
  en: 'Subscribe to our newsletter to receive the latest news every week.',
  ja: 'ニュースレターを購読すると、最新のニュースが毎週届きます。',
};
const URLS = { en: 'https://news.example/2024/hill', ja: 'https://blog.example/posts/7' };
const SOURCES = [{ url: `${URLS.ja}#more` }, { url: URLS.en }];

/** The English page links to a sibling, and the Japanese one has only its parent. */
const site = () => ({
  [URLS.en]: htmlOf([...EN, NOTICE.en, '<a href="sea">Sea</a> <a href="away">Away</a>']),
  'https://news.example/2024/sea': htmlOf(['The tide was high.', NOTICE.en]),
  'https://news.example/2024/away': redirect('https://elsewhere.example/2024/away'),
  [URLS.ja]: htmlOf([...JA, NOTICE.ja]),
  'https://blog.example/posts/': '<a href="7">丘</a><a href="8">料理</a>',
  'https://blog.example/posts/8': htmlOf([...UNRELATED_JA, NOTICE.ja]),
});

test.each(['fitted', 'paper'])(
  'siblings show the %s model what is boilerplate, from either language',
  async (model) => {
    const web = mockWeb(site());
    const article = await alignPages(SOURCES, web.context, { model });
    expect(article.id).toBe(`${URLS.en} ${URLS.ja}`);
    expect(pairsOf(article)).toBe(diagonal(12));
    expect(article.alignment.removed.ja).toEqual([{ paragraph: 12, reason: 'sibling' }]);
    expect(web.urls().filter((url) => url.includes('elsewhere'))).toEqual([]);
  },
);

test('siblings are fetched once, or not at all when asked', async () => {
  const web = mockWeb(site());
  await alignPages(SOURCES, web.context, { siblings: false });
  expect(web.urls()).toEqual([URLS.ja, URLS.en]);
  await alignPages(SOURCES, web.context);
  await alignPages(SOURCES, web.context);
  expect(web.urls().filter((url) => /sea|away|8/.test(url))).toHaveLength(3);
});

test('a busy site is left alone, and alignment goes on', async () => {
  const others = Array.from({ length: 12 }, (_, page) => `https://news.example/2024/${page}`);
  const pages = Object.fromEntries(others.map((url) => [url, () => busy(60)]));
  const web = mockWeb({
    ...pages,
    [URLS.en]: htmlOf([...EN, ...others.map((url) => `<a href="${url}">More</a>`)]),
    [URLS.ja]: htmlOf(JA),
  });
  expect(pairsOf(await alignPages(SOURCES, web.context))).toBe(diagonal(12));
  expect(web.urls().filter((url) => others.includes(url))).toHaveLength(3);
});

test('two short pages with no words in common are unrelated, however well their shapes agree', async () => {
  const sources = [
    {
      url: URLS.en,
      html: '<h1>Night trains return</h1><p>The sleeper will leave the capital at ten each evening.</p>',
    },
    {
      url: URLS.ja,
      html: '<h1>卵焼きの作り方</h1><p>卵を割ってよく混ぜ、砂糖と塩を加えてゆっくり焼きます。</p>',
    },
  ];
  await expect(alignPages(sources, mockWeb({}).context, { siblings: false })).rejects.toMatchObject({
    code: 'unrelatedPages',
  });
});
