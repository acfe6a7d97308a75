/** A short article in both languages, from which pages of every shape are made. */
export const TITLE = { en: 'A night at the observatory', ja: '天文台の一夜' };

export const PAIRS = [
  [
    'The observatory opens at 7 in the evening, when the sky is clear.',
    '天文台は、空が晴れていれば夜7時に開きます。',
  ],
  [
    'Please bring a warm coat, because the mountain is cold even in summer.',
    '山は夏でも寒いので、暖かいコートを持ってきてください。',
  ],
  [
    'Our largest telescope was built in 1962, and its mirror weighs 300 kilograms.',
    '最大の望遠鏡は1962年に作られ、鏡の重さは300キログラムです。',
  ],
  [
    'Children can see the rings of Saturn and the moons of Jupiter.',
    '子どもたちは土星の環や木星の衛星を見ることができます。',
  ],
  [
    'If it rains, a volunteer shows a film about comets in the library.',
    '雨の場合は、ボランティアが図書室で彗星の映画を上映します。',
  ],
  [
    'The last bus to the station leaves from the gate at 10.',
    '駅へ行く最終バスは、10時に門の前から出発します。',
  ],
];

export const TEXTS = { en: PAIRS.map(([en]) => en), ja: PAIRS.map(([, ja]) => ja) };

export const paragraphs = (texts) => texts.map((text) => `<p>${text}</p>`).join('\n');

export const article = (side, texts = TEXTS[side]) => `<h1>${TITLE[side]}</h1>\n${paragraphs(texts)}`;

const FOOTER = { en: 'Run by the Hill Astronomy Club.', ja: '運営：丘の天文クラブ' };

export const page = (side, body = article(side), title = TITLE[side]) =>
  `<!doctype html><html lang="${side}"><meta charset="utf-8"><title>${title}</title>
  <body><nav><a href="/">Hill</a></nav><main>${body}</main><footer>${FOOTER[side]}</footer></body></html>`;

/** Routes for the article in pages of equal length, with a row of page numbers under each. */
export function inPages(side, addresses, pager = (at) => numbers(addresses, at)) {
  const size = PAIRS.length / addresses.length;
  return Object.fromEntries(
    addresses.map((address, at) => [
      address,
      page(side, article(side, TEXTS[side].slice(at * size, (at + 1) * size)) + pager(at)),
    ]),
  );
}

const numbers = (addresses, own) =>
  `<div>${addresses.map((address, at) => (at === own ? at + 1 : `<a href="${address}">${at + 1}</a>`)).join(' ')}</div>`;

/** A page that has no text until a script has run. */
export const drawnByScript = (side, body = article(side)) =>
  page(
    side,
    `<div id="app">…</div><script>setTimeout(() => { app.innerHTML = ${JSON.stringify(body)} }, 300)</script>`,
  );
