import { JAPANESE_LETTER, type Language } from '../../text/language.ts';
import type { Document } from '../document.ts';
import { originOf, resolveLink } from '../site.ts';
import type { ScoredGuess } from './guess.ts';

/** A link with the words on either side, as far as the links next to it. */
interface Mention {
  url: string;
  before: string;
  text: string;
  after: string;
}

const REACH = 50;
const NAMES_THE_ORIGINAL =
  /原文|原典|原題|原著|原記事|原版|元記事|元の記事|元文書|元ページ|元ネタ|[翻和]?訳元|英語版|英文|オリジナル|\boriginal(?:ly)?\b|translat(?:ed from|ion of)|(?:english|japanese) (?:version|translation)/i;
const NAMES_A_SOURCE = /出典|出所|引用元|転載元|初出|ソース\s*[:：]|\b(?:source|via)\b/i;
const SAYS_TRANSLATED =
  /^[^。]*?[のをよりから、][^。]{0,20}?(?:翻訳|[和邦抄全]訳|日本語[訳化版]|訳し|訳出|訳です)/;
const NAMES_ANOTHER_THING =
  /(?:参考|関連|参照|著者|作者|筆者|訳者|ライセンス|see also|related|\bby|author)\P{L}*$/iu;
const LICENCE = /licen[cs]e|creativecommons|ライセンス|\bCC[ -]BY/i;
const BARE_ADDRESS = /https?:\/\/[!#-;=?-~]*[\w/]/g;

function mentionsIn({ page, links }: Document): Mention[] {
  const linked = page.paragraphs.map((): { url: string; text: string }[] => []);
  for (const link of links) if (link.text) linked[link.paragraph]?.push(link);
  return page.paragraphs.flatMap(({ text: whole, kind }, index) => {
    const bare = (): { url: string; text: string }[] =>
      (whole.match(BARE_ADDRESS) ?? []).flatMap((text) =>
        URL.canParse(text) ? { url: resolveLink(text, '') ?? text, text } : [],
      );
    const found = linked[index]?.length ? linked[index] : kind === 'code' ? [] : bare();
    let end = 0;
    const spans = found.map(({ url, text }) => {
      const from = end;
      const start = Math.max(from, whole.indexOf(text, from));
      end = start + text.length;
      return { url, text, from, start, end };
    });
    const previous = page.paragraphs[index - 1]?.text ?? '';
    return spans.map(({ url, text, from, start, end }, place) => ({
      url,
      text,
      // A label may have a heading or a cell to itself.
      before:
        start === 0 && previous.length < REACH / 3
          ? previous
          : whole.slice(Math.max(from, start - REACH), start),
      after: whole.slice(end, Math.min(end + REACH, spans[place + 1]?.start ?? Infinity)),
    }));
  });
}

function scoreOf({ url, before, text, after }: Mention, wanted: Language, isElsewhere: boolean): number {
  const isTitle =
    wanted === 'ja' ? JAPANESE_LETTER.test(text) : !JAPANESE_LETTER.test(text) && text.split(' ').length >= 3;
  const bonus = (isTitle ? 4 : 0) + (isElsewhere ? 2 : 0);
  const lead = before.replace(/.*[。]/, '');
  if (LICENCE.test(`${url} ${text}`) && !isTitle) return 0;
  if (NAMES_ANOTHER_THING.test(lead)) return isTitle && isElsewhere ? 10 : 0;
  // The word counts most right before the link, as its label.
  if (
    NAMES_THE_ORIGINAL.test(lead.slice(-REACH / 3)) ||
    (text.length < REACH / 2 && NAMES_THE_ORIGINAL.test(text))
  )
    return 80 + bonus;
  if (SAYS_TRANSLATED.test(after)) return 78 + bonus;
  if (NAMES_THE_ORIGINAL.test(`${lead} ${after.slice(0, REACH / 4)}`)) return 60 + bonus;
  if (NAMES_A_SOURCE.test(text.length < REACH / 4 ? lead + text : lead)) return 50 + bonus;
  return isTitle && isElsewhere ? 20 : 0;
}

/** The links that credit an original: 原文, 元記事, "translated from" and their kin, or just a title in its language. */
export function creditsIn(document: Document, wanted: Language): ScoredGuess[] {
  const origin = originOf(document.page.url);
  return mentionsIn(document).flatMap((mention): ScoredGuess[] => {
    const score = scoreOf(mention, wanted, originOf(mention.url) !== origin);
    return score ? [{ url: mention.url, ground: 'credit', score }] : [];
  });
}
