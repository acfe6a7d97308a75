import { diskAssets } from '../../../src/cli/assets.ts';
import { loadDictionary } from '../../../src/core/lexicon/dictionary.ts';
import { seededRandom, shuffled } from '../../../src/training/model/sampling.ts';

const dictionary = await loadDictionary(diskAssets);
const keys = dictionary.keys('ja');
const common = [];
for (let index = 0; index < keys.size; index++) {
  if (!/^[一-鿿]{2}$/.test(keys.at(index))) continue;
  const [{ text, weight }] = dictionary.translationsAt(index, 'ja');
  if (weight === 1 && /^[a-z]{4,}$/.test(text)) common.push({ en: text, ja: keys.at(index) });
}
const words = shuffled(common);

const FRAMES = [
  { en: 'The $0 of the $1 depends on the $2 and its $3.', ja: '$1の$0は、$2とその$3によって決まる。' },
  { en: 'We saw $0 and $1 in the $2, but no $3.', ja: '私たちは$2で$0と$1を見たが、$3はなかった。' },
  {
    en: 'Without $0, this $1 would need more $2 than $3.',
    ja: '$0がなければ、この$1には$3より多くの$2が必要だ。',
  },
];

/** Paragraphs and their translations, made of dictionary words whose frequencies fall as in real text. */
export function generatedPairs(count, seed = 1) {
  const random = seededRandom(seed * 7919);
  const sentence = () => {
    const frame = FRAMES[Math.floor(random() * FRAMES.length)];
    const chosen = [0, 1, 2, 3].map(
      () => words[(Math.floor(words.length ** Math.sqrt(random())) + seed * 500) % words.length],
    );
    const fill = (side) => frame[side].replace(/\$(\d)/g, (_, slot) => chosen[slot][side]);
    return { en: fill('en'), ja: fill('ja') };
  };
  return Array.from({ length: count }, () => {
    const sentences = Array.from({ length: 1 + Math.floor(random() * 4) }, sentence);
    return { en: sentences.map(({ en }) => en).join(' '), ja: sentences.map(({ ja }) => ja).join('') };
  });
}

export const htmlOf = (paragraphs) =>
  `<!doctype html><main>${paragraphs.map((text) => `<p>${text}</p>`).join('\n')}</main>`;

export const sourcesOf = (en, ja) => [
  { url: 'https://news.example/story', html: htmlOf(en) },
  { url: 'https://blog.example/story', html: htmlOf(ja) },
];
