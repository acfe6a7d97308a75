import type { Article } from '../memory/article.ts';
import { sourceOf } from '../memory/passages.ts';
import { bothSides, LANGUAGES, type Language, otherLanguage, type Sides } from '../text/language.ts';
import type { ImportItem } from './import-item.ts';
import { LanguageCodes } from './language-codes.ts';
import { articleOfUnits, type Segments, type Unit, unitsOf } from './units.ts';
import { descendants, escapeMarkup, textIn, XML_DECLARATION, type XmlElement, xmlElements } from './xml.ts';

const NATIVE_MARKUP = ['bpt', 'ept', 'it', 'ph', 'ut'];
const TITLE_PROP = 'x-title';
const URL_PROPS: Sides<string> = { en: 'x-english-url', ja: 'x-japanese-url' };
// A memory of any size is stored as articles that open quickly.
const MOST_UNITS_IN_ARTICLE = 1000;

export function tmxHead(segments: Segments, source: Language): string {
  return `${XML_DECLARATION}
<tmx version="1.4">
  <header creationtool="Taiyaku" creationtoolversion="1" segtype="${segments}" o-tmf="Taiyaku" adminlang="en" srclang="${source}" datatype="plaintext"/>
  <body>
`;
}

export const TMX_FOOT = '  </body>\n</tmx>\n';

export function tmxUnits(article: Article, segments: Segments, source: Language): string {
  const { title, urls } = sourceOf(article);
  const props = [[TITLE_PROP, title], ...LANGUAGES.map((side) => [URL_PROPS[side], urls[side]])]
    .map(([type, value]) => (value ? `      <prop type="${type}">${escapeMarkup(value)}</prop>\n` : ''))
    .join('');
  const variant = (unit: Unit, side: Language): string =>
    `      <tuv xml:lang="${side}"><seg>${escapeMarkup(unit[side])}</seg></tuv>\n`;
  return unitsOf(article, segments)
    .map(
      (unit) =>
        `    <tu>\n${props}${variant(unit, source)}${variant(unit, otherLanguage(source))}    </tu>\n`,
    )
    .join('');
}

function textsOf(tu: XmlElement, codes: LanguageCodes): Partial<Unit> {
  const texts: Partial<Unit> = {};
  for (const tuv of descendants(tu, 'tuv')) {
    const language = codes.languageOf(tuv);
    const [seg] = descendants(tuv, 'seg');
    if (language && seg) texts[language] ||= textIn(seg, NATIVE_MARKUP).trim();
  }
  return texts;
}

function propOf(tu: XmlElement, type: string): string {
  const prop = descendants(tu, 'prop').find(({ attributes }) => attributes.type === type);
  return prop ? textIn(prop).trim() : '';
}

/** Reads TMX 1.1 to 1.4b. Units from one pair of pages, as Taiyaku exports them, come back as one article. */
export async function* readTmx(chunks: AsyncIterable<string>, fileName: string): AsyncGenerator<ImportItem> {
  const codes = new LanguageCodes();
  let current: { key: string; title: string; urls: Sides<string>; units: Unit[] } | undefined;
  for await (const batch of xmlElements(chunks, ['tu'])) {
    for (const tu of batch) {
      const { en, ja } = textsOf(tu, codes);
      if (!en || !ja) {
        const reason = en === undefined || ja === undefined ? 'otherLanguages' : 'oneSided';
        yield { type: 'skipped', line: tu.line, reason };
        continue;
      }
      const title = propOf(tu, TITLE_PROP) || fileName;
      const urls = bothSides((side) => propOf(tu, URL_PROPS[side]));
      const key = `${urls.en} ${urls.ja} ${title}`;
      if (current?.key !== key || current.units.length === MOST_UNITS_IN_ARTICLE) {
        if (current)
          yield { type: 'article', article: articleOfUnits(current.title, current.urls, current.units) };
        current = { key, title, urls, units: [] };
      }
      current.units.push({ en, ja });
    }
  }
  if (!current) throw codes.nothingUsable();
  yield { type: 'article', article: articleOfUnits(current.title, current.urls, current.units) };
}
