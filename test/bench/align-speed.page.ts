// The half of align-speed.bench.ts that runs in the browser, bundled as the extension is.
import nlp from 'compromise';
import { isTranslatable } from '../../src/core/align/analyse.ts';
import { alignPages } from '../../src/core/jobs/align-pages.ts';
import { correctArticle, realignArticle } from '../../src/core/jobs/correct.ts';
import { NO_USER_WORDS } from '../../src/core/lexicon/user-words.ts';

const context = {
  assets: async (name) => new Uint8Array(await (await fetch(`/data/${name}`)).arrayBuffer()),
  userWords: NO_USER_WORDS,
  signal: new AbortController().signal,
  onStage: () => {},
};
const align = (sources) => alignPages(sources, context, { siblings: false, anyway: true });

async function timed(work) {
  const start = performance.now();
  const result = await work();
  return { time: performance.now() - start, result };
}

globalThis.timeAligning = async (sources) => {
  const { time, result: article } = await timed(() => align(sources));
  // The stock analysers are spared the markup, and the code and untranslated text, as the aligner is.
  const texts = ['en', 'ja'].map((side) =>
    article.pages[side].paragraphs.filter((each) => isTranslatable(each, side)).map(({ text }) => text),
  );
  return { time, texts };
};

globalThis.timeStock = async ([english, japanese]) => {
  globalThis.tokenizer ??= await new Promise((built) =>
    globalThis.kuromoji.builder({ dicPath: '/dict' }).build((_, tokenizer) => built(tokenizer)),
  );
  const { time } = await timed(() => {
    for (const text of english) nlp(text).compute('root');
    for (const text of japanese) globalThis.tokenizer.tokenize(text);
  });
  return time;
};

globalThis.timeCorrecting = async (sources, edits) => {
  let article = await align(sources);
  const times = [];
  for (const edit of edits) {
    const corrected = await timed(() => correctArticle(article, edit, context));
    article = corrected.result;
    times.push({ part: corrected.time, whole: (await timed(() => realignArticle(article, context))).time });
  }
  return times;
};
