import { JAPANESE_LETTER, type Language } from '../../text/language.ts';
import type { Document } from '../document.ts';
import type { Paragraph } from '../page.ts';
import { originOf, resolveLink } from '../site.ts';
import type { ScoredGuess } from './guess.ts';

/** A link with the words on either side, as far as the links next to it. */
interface Mention {
  url: string;
  before: string;
  text: string;
  after: string;
  paragraph: Paragraph;
}

const REACH = 50;
const NAMES_THE_ORIGINAL =
  /原文|原典|原題|原著|原記事|原版|元記事|元の記事|元文書|元ページ|元ネタ|[翻和]?訳元|英語版|英文|オリジナル(?![ァ-ヿ]|の[^記文])|\boriginal(?=\W*$|\s*[:(]| (?:article|post|text|essay|story|version|page|title|url|english|japanese|in|is|at|here|by|can|was)\b)|translat(?:ed from|ion of)|(?:english|japanese) (?:version|translation)/i;
// Said of another work, it is a citation.
const SAYS_REPUBLISHED =
  /(?:^\W*|\bthis (?:\w+ ){1,4})(?:originally|first) (?:published|appeared|posted|written)(?: \w+){0,3}\W*$/i;
const NAMES_A_SOURCE =
  /(?<!(?:画像|写真|図|データ)の?)(?:出典|出所|引用元|転載元|初出|ソース(?=\s*[:：]))\P{L}*$|(?:^|\. |[(|[])(?:source|via)\W*$/iu;
const SAYS_TRANSLATED =
  /^[^。]*?[のをよりから、][^。]{0,20}?(?:翻訳|[和邦抄全]訳|日本語[訳化版]|訳し|訳出|訳です)(?!され[たて](?!もの|記事|い)|者|[をがにはの])/;
const CITES_A_WORK = /\bIS[BS]N\b|\bdoi\b|\(eds?\.\)|\bpp\. ?\d|\bProc\.|\b[Vv]ol\. ?\d/;
// A translation has one source. A page that names more is citing them.
const MOST_SOURCES = 2;
const SCORES = {
  label: 80,
  sentence: 78,
  nearLabel: 60,
  source: 50,
  onlyTitle: 45,
  title: 20,
  reference: 10,
};
// An unlabelled title is the original's only if it is the one such link, by itself at the article's start or end.
const RIM_PARAGRAPHS = 4;
const LEAST_SHARE_OF_ONLY_TITLE = 0.8;
const FEWEST_WORDS_IN_ONLY_TITLE = 4;
const NAMES_ANOTHER_THING =
  /(?:参考|関連|参照|著者|作者|筆者|訳者|ライセンス|see also|related|\bby|author)\P{L}*$/iu;
const LICENCE = /licen[cs]e|creativecommons|ライセンス|\bCC[ -]BY/i;
const BARE_ADDRESS = /https?:\/\/[!#-;=?-~]*[\w/]/g;

function mentionsIn({ page, links }: Document): Mention[] {
  const linked = page.paragraphs.map((): { url: string; text: string }[] => []);
  for (const link of links) if (link.text) linked[link.paragraph]?.push(link);
  return page.paragraphs.flatMap((paragraph, index) => {
    const { text: whole, kind } = paragraph;
    const bare = (): { url: string; text: string }[] =>
      (whole.match(BARE_ADDRESS) ?? []).flatMap((text) =>
        URL.canParse(text) ? { url: resolveLink(text, '') ?? text, text } : [],
      );
    const found = linked[index]?.length ? linked[index] : kind === 'code' ? [] : bare();
    let end = 0;
    // A link whose text is not in the paragraph is hidden, or the mark of a note.
    const spans = found
      .filter(({ text }) => whole.includes(text))
      .map(({ url, text }) => {
        const from = end;
        const start = Math.max(from, whole.indexOf(text, from));
        end = start + text.length;
        return { url, text, from, start, end };
      });
    const label = page.paragraphs[index - 1];
    // In a table of data, the cell before is seldom a label.
    const isLabel = label && !label.linkShare && (label.kind !== 'cell' || label.text.length < REACH / 6);
    const previous = isLabel ? label.text : '';
    return spans.map(({ url, text, from, start, end }, place) => ({
      url,
      text,
      paragraph,
      // A label may have a heading or a cell to itself.
      before:
        start === 0 && previous.length < REACH / 3
          ? previous
          : whole.slice(Math.max(from, start - REACH), start),
      after: whole.slice(end, Math.min(end + REACH, spans[place + 1]?.start ?? Infinity)),
    }));
  });
}

const isTitleIn = (language: Language, text: string): boolean =>
  language === 'ja' ? JAPANESE_LETTER.test(text) : !JAPANESE_LETTER.test(text) && text.split(' ').length >= 3;

function wordingOf(
  mention: Mention,
  isTitle: boolean,
  isElsewhere: boolean,
): keyof typeof SCORES | undefined {
  const { url, before, text, after, paragraph } = mention;
  const lead = before.replace(/.*(?:。|[a-z]{3}\. )/, '');
  const ifTitle = <T>(wording: T): T | undefined => (isTitle && isElsewhere ? wording : undefined);
  if (LICENCE.test(`${url} ${text}`) && !isTitle) return undefined;
  if (NAMES_ANOTHER_THING.test(lead)) return ifTitle('reference');
  // The word counts most right before the link, as its label.
  const isLabelled = NAMES_THE_ORIGINAL.test(lead.slice(-REACH / 3));
  if (isLabelled || (text.length < REACH / 2 && NAMES_THE_ORIGINAL.test(text))) return 'label';
  if (CITES_A_WORK.test(paragraph.text)) return undefined;
  if (SAYS_REPUBLISHED.test(lead) && !lead.startsWith(',')) return 'label';
  if (SAYS_TRANSLATED.test(after)) return 'sentence';
  if (NAMES_THE_ORIGINAL.test(lead) || NAMES_THE_ORIGINAL.test(after.slice(0, REACH / 4))) return 'nearLabel';
  const isSource = NAMES_A_SOURCE.test(lead) || (JAPANESE_LETTER.test(text) && NAMES_A_SOURCE.test(text));
  return isSource && isElsewhere && paragraph.kind !== 'caption' ? 'source' : ifTitle('title');
}

/** The links that credit an original: 原文, 元記事, "translated from" and their kin, or just a title in its language. */
export function creditsIn(document: Document, wanted: Language): ScoredGuess[] {
  const origin = originOf(document.page.url);
  const credits = mentionsIn(document).flatMap((mention) => {
    const [isTitle, isElsewhere] = [isTitleIn(wanted, mention.text), originOf(mention.url) !== origin];
    const wording = wordingOf(mention, isTitle, isElsewhere);
    return wording ? [{ ...mention, wording, bonus: (isTitle ? 4 : 0) + (isElsewhere ? 2 : 0) }] : [];
  });
  const countOf = (some: Mention[]): number => new Set(some.map(({ url }) => url)).size;
  const isCiting = countOf(credits.filter(({ wording }) => wording === 'source')) > MOST_SOURCES;
  const inText = credits.filter(
    ({ wording, paragraph }) => wording !== 'reference' && paragraph.region !== 'navigation',
  );
  const own = document.page.paragraphs.filter(({ region }) => region !== 'navigation');
  const rim = [...own.slice(0, RIM_PARAGRAPHS), ...own.slice(-RIM_PARAGRAPHS)];
  return credits.map(({ url, text, paragraph, wording, bonus }) => {
    const standsAlone =
      (paragraph.linkShare ?? 0) > LEAST_SHARE_OF_ONLY_TITLE &&
      text.split(' ').length >= FEWEST_WORDS_IN_ONLY_TITLE;
    const isOnlyTitle =
      wording === 'title' && standsAlone && rim.includes(paragraph) && countOf(inText) === 1;
    const counted = isOnlyTitle ? 'onlyTitle' : wording === 'source' && isCiting ? 'title' : wording;
    return { url, ground: 'credit', score: SCORES[counted] + bonus };
  });
}
