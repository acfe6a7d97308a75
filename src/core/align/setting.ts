import { boilerplateOf, proseOf } from '../page/boilerplate.ts';
import type { Page, Paragraph } from '../page/page.ts';
import { type Language, otherLanguage, type Sides } from '../text/language.ts';
import { tally } from '../text/tally.ts';

/** Where a paragraph stands in its page, beyond what it says of itself. */
export interface Setting {
  isTitle: boolean;
  /** Whether it is the other part of the page's title, as "Harbour News" is of "The sea wall | Harbour News". */
  isSiteName: boolean;
  /** Whether it lies before or after the page's long paragraphs. */
  isOutlying: boolean;
  /** Whether it lies before or after all that siblings do not share, as a site's header and footer do. */
  isOnRim: boolean;
  /** Whether it lies between long paragraphs that nothing marks as furniture. */
  isAmidProse: boolean;
  /** How much of the paragraphs on either side is links. */
  linksAround: number;
  /** The share of the page's own prose that stands in the same element. */
  proseBeside: number;
  opensElement: boolean;
  closesElement: boolean;
  /** Whether the other page has the very same text. */
  hasCopy: boolean;
  /** Whether its own page has the same text again. */
  isRepeated: boolean;
  /** As a credit or a language switcher does. */
  linksToCounterpart: boolean;
  /** The code or untranslated text that stands right before and after it, if any. */
  before: string;
  after: string;
}

export const NO_SETTING: Setting = {
  isTitle: false,
  isSiteName: false,
  isOutlying: false,
  isOnRim: false,
  isAmidProse: true,
  linksAround: 0,
  proseBeside: 1,
  opensElement: false,
  closesElement: false,
  hasCopy: false,
  isRepeated: false,
  linksToCounterpart: false,
  before: '',
  after: '',
};

const AROUND = [-2, -1, 1, 2];
const SHORTEST_PROSE = { en: 50, ja: 24 };
const TITLE_SEPARATOR = /\s[-–—|·:]+\s|\s?[｜|]\s?/;

const isOwn = ({ siblingShare = 0, linkShare = 0 }: Paragraph): boolean =>
  siblingShare <= 0.5 && linkShare < 0.5;

const isArticle = (paragraph: Paragraph): boolean => isOwn(paragraph) && paragraph.region !== 'navigation';

function isTitle({ text, kind, siblingShare = 0 }: Paragraph, index: number, title: string): boolean {
  // A page without a title is named after its first paragraph, and many titles end with the site's name.
  const mayBe = kind === 'heading' || (index > 0 && siblingShare < 0.5);
  return mayBe && text.length > title.length / 4 && title.includes(text);
}

/** Where two parts of the title both stand in the page, the site's name stands above the article's. */
function siteNameOf({ title, paragraphs }: Page): string | undefined {
  const parts = title.split(TITLE_SEPARATOR);
  if (parts.length < 2) return undefined;
  const shown = paragraphs.filter(({ text, linkShare }) => linkShare !== 1 && parts.includes(text));
  const [first] = shown;
  return shown.some(({ text, kind }) => kind === 'heading' && text !== first?.text) ? first?.text : undefined;
}

export function settingsOf(
  pages: Sides<Page>,
  language: Language,
): (paragraph: Paragraph, index: number) => Setting {
  const { title, paragraphs } = pages[language];
  const counterpart = pages[otherLanguage(language)];
  const copies = new Set(counterpart.paragraphs.map(({ text }) => text));
  const reasons = boilerplateOf(paragraphs, language);
  const siteName = siteNameOf(pages[language]);
  const isProse = (each: Paragraph): boolean =>
    isArticle(each) && each.text.length >= SHORTEST_PROSE[language];
  const [firstOwn, lastOwn] = [paragraphs.findIndex(isOwn), paragraphs.findLastIndex(isOwn)];
  const [firstProse, lastProse] = [paragraphs.findIndex(isProse), paragraphs.findLastIndex(isProse)];
  const repeats = new Map<string, number>();
  const proseIn = new Map<number | undefined, number>();
  let prose = 1;
  for (const paragraph of paragraphs) {
    const own = isArticle(paragraph) ? proseOf(paragraph) : 0;
    tally(repeats, paragraph.text);
    tally(proseIn, paragraph.container, own);
    prose += own;
  }
  const copyAt = (index: number): string => {
    const { text = '', kind = 'text' } = paragraphs[index] ?? {};
    return kind === 'code' || copies.has(text) ? text : '';
  };
  return (paragraph, index) => ({
    isTitle: paragraph.text !== siteName && isTitle(paragraph, index, title),
    isSiteName: paragraph.text === siteName,
    isOutlying: reasons[index] === 'head' || reasons[index] === 'tail',
    isOnRim: lastOwn >= 0 && (index < firstOwn || index > lastOwn),
    isAmidProse: firstProse <= index && index <= lastProse,
    linksAround:
      AROUND.reduce((sum, step) => sum + (paragraphs[index + step]?.linkShare ?? 0), 0) / AROUND.length,
    proseBeside: (proseIn.get(paragraph.container) ?? 0) / prose,
    opensElement: index > 0 && paragraphs[index - 1]?.container !== paragraph.container,
    closesElement: (paragraphs[index + 1] ?? paragraph).container !== paragraph.container,
    hasCopy: copies.has(paragraph.text),
    isRepeated: (repeats.get(paragraph.text) ?? 0) > 1,
    linksToCounterpart: paragraph.links?.includes(counterpart.url) ?? false,
    before: copyAt(index - 1),
    after: copyAt(index + 1),
  });
}
