import { describe, expect, test } from 'vitest';
import { parseHtml } from '../../../src/core/page/document.ts';

const read = (html) => parseHtml('https://sky.example/notes/one.html', html);
const textsOf = (html) => read(html).page.paragraphs.map(({ text }) => text);
const KATEX = (mathml, drawn) =>
  `<span><span><math><semantics>${mathml}<annotation>tex</annotation></semantics></math></span><span aria-hidden="true">${drawn}</span></span>`;

test.each([
  ['<span hidden> once</span>', ''],
  ['<span style="color: red; DISPLAY: none"> once</span>', ''],
  ['<span style="position:absolute;left:-9999px"> once</span>', ''],
  ['<span class="u-visually-hidden"> (opens a new tab)</span>', ''],
  ['<span class="hidden md:inline"> tall</span>', ' tall'],
  [
    '<style>@media print{.a{display:none}} .b,.c{display:none}</style><i class=a> tall</i><i class=c> once</i>',
    ' tall',
  ],
  ['<button><b>Copy</b></button>', ''],
  ['<i class="material-icons">open_in_new</i>', ''],
  [' <del>200</del><ins>300</ins>', ' 300'],
  [' <s>200</s> 300', ' 300'],
  [' <span style="text-decoration: line-through">200</span>300', ' 300'],
  [' 300<sup><a href="#n3">3</a></sup>', ' 300'],
  [' 300<a href="notes.html#n3"><sup>3</sup></a>', ' 300'],
  [' 300<a href="#n3" role="doc-noteref">3</a>', ' 300'],
  ['<sup>1,2</sup>', ''],
  [' 300<sup>3</sup> in the war<sup>4</sup> (see above)<sup>2</sup>', ' 300 in the war (see above)'],
  [' 256<sup>3</sup> (a+b)<sup>2</sup> mc<sup>2</sup>', ' 256³ (a+b)² mc²'],
  ['<span class="sr-only md:not-sr-only"> tall</span>', ' tall'],
  ['<sup>[<i>citation needed</i>]</sup>', ''],
  ['<a href="#f1">*1</a>', ''],
  ['<sup>（訳注2）</sup>', ''],
  [' in <a href="#ref3">[3]</a>', ' in [3]'],
  [' in <a href="#s3">§3</a>', ' in §3'],
  [' <a href="#back">↩︎</a>', ''],
  [' 10<sup>3</sup> m<sup>2</sup>', ' 10³ m²'],
  [' 2<sup>n − 1</sup> e<sup>x+y</sup>', ' 2ⁿ⁻¹ e^(x+y)'],
  [' the 1<sup>st</sup> H<sub>2</sub>O', ' the 1st H2O'],
  [` ${KATEX('<mn>3</mn>', '3')}`, ' 3'],
  [` ${KATEX('<msup><mi>x</mi><mn>2</mn></msup>', '<b>x</b><b>2</b>')}`, ' x²'],
  [
    ' <nobr aria-hidden="true">12</nobr><span><math><mfrac><mn>1</mn><mn>2</mn></mfrac></math></span>',
    ' 1/2',
  ],
  [' <span style="display:none"><math><mn>3</mn></math></span><img aria-hidden="true">', ' 3'],
])('%s reads as "%s"', (html, text) => {
  expect(textsOf(`<p>The dome stands${html}.</p>`)).toEqual([`The dome stands${text}.`]);
});

test.each([
  '<a href="#use">¶</a>',
  ' <a href="one.html#use">#</a>',
  '<span>🔗</span>',
  '<span>[<a href="?e">edit</a>]</span>',
])('a heading loses its mark %s', (mark) => expect(textsOf(`<h2>C#${mark}</h2>`)).toEqual(['C#']));

describe('hidden blocks', () => {
  const SHOWN = '<p>The dome opens at dusk, and closes when the last visitor has left.</p>';

  test.each([
    '<details><p>Rain.</p></details>',
    '<div role="tabpanel" hidden><p>Rain.</p></div>',
    '<div class="tab-pane" style="display:none"><p>Rain.</p></div>',
    '<button aria-controls="x">More</button><div id="x" hidden><p>Rain.</p></div>',
    '<div hidden="until-found"><p>Rain.</p></div>',
    '<div aria-hidden="true"><p>Rain.</p></div>',
  ])('one that a click shows stays: %s', (html) => expect(textsOf(SHOWN + html).slice(1)).toEqual(['Rain.']));

  test('another goes, but for its links', () => {
    const { page, links } = read(
      `${SHOWN}<ul hidden><li>Or <a href="/ja/">日本語</a></ul><dialog>Cookies</dialog>`,
    );
    expect(page.paragraphs).toHaveLength(1);
    expect(links).toMatchObject([{ url: 'https://sky.example/ja/', text: '日本語' }]);
  });

  test('an article that waits for a script to show it is read', () => {
    expect(textsOf(`<p>Loading</p><div style="display:none">${SHOWN}<p hidden>Old</p></div>`)).toHaveLength(
      2,
    );
  });
});

test('a declarative shadow root is read with its slots filled', () => {
  const html = `<x-note><template shadowrootmode="open"><h1><slot name="title">None</slot></h1><slot></slot><p>End.</p></template>
    <p>Body.</p><b slot="title">Title</b><p slot="unused">Unseen.</p></x-note><template><p>Inert.</p></template>`;
  expect(textsOf(html)).toEqual(['Title', 'Body.', 'End.']);
});

describe('one <br>', () => {
  test.each([
    [['　夜になった。星が出た。', '「寒いね」', '　姉は言った。私は黙っていた。']],
    [['はじめに', '今夜は土星を見ました。環がきれいでした。', '明日は木星を見ます。晴れるといいですね。']],
    [['The dome opens at dusk.', 'Bring a warm coat.', '“Is it far?” she asked.']],
  ])('ends the paragraphs of a page that has no others: %j', (lines) => {
    expect(textsOf(`<h1>Sky</h1><div>${lines.join('<br>\n')}<br></div>`).slice(1)).toEqual(
      lines.map((line) => line.trim()),
    );
  });

  test.each([
    ['The dome opens at<br>dusk on clear nights.<br>Bring a warm coat and<br>a torch.', 1],
    ['今夜は土星の環がよく<br>見えます。<br>暖かい上着と懐中電灯を持って<br>来てください。', 1],
    [
      '<p>夜になった。<br>星が出た。<p>風が吹いた。<br>雲が来た。<br>雨が降った。<p>朝になった。<br>晴れた。',
      3,
    ],
    ['The moon is up,<br>The stars are out,<br>The owl is calling<br>All about.', 1],
  ])('only wraps the lines of %s', (html, count) => expect(textsOf(html)).toHaveLength(count));

  test('wraps a clause among lines that are paragraphs, and links keep their paragraph', () => {
    const { page, links } = read(
      '夜になった。星が出た。<br>寒かったので、<br>家に入った。すぐに寝た。<br>朝が来た。<a href="a.html">空</a>は晴れた。',
    );
    expect(page.paragraphs[1].text).toBe('寒かったので、家に入った。すぐに寝た。');
    expect(links[0].paragraph).toBe(2);
  });

  test('parts a paragraph from its translation', () => {
    expect(
      textsOf('<h1>The sky<br>空</h1><p>The dome opens<br>at dusk.<br>ドームは夕方に開きます。'),
    ).toEqual(['The sky', '空', 'The dome opens at dusk.', 'ドームは夕方に開きます。']);
  });
});
